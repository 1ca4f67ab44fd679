package org.taktline.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.taktline.model.edit.internal.RecordedCommand;

/** Records any changes to a model as one undoable command. */
public final class Edits {
  private Edits() {}

  /**
   * Makes a change to the root or its contents, and puts it on the stack. A change that throws is
   * rolled back, and the exception is passed on.
   *
   * @return whether anything changed; if not, the stack is left alone
   */
  public static boolean execute(CommandStack stack, String label, EObject root, Runnable change) {
    ChangeDescription changes = record(root, change);
    if (changes.getObjectChanges().isEmpty()) {
      return false;
    }
    stack.execute(new RecordedCommand(label, changes));
    return true;
  }

  /** Like {@link #execute}, for a change with a result, such as the task that it adds. */
  public static <T> T call(CommandStack stack, String label, EObject root, Supplier<T> change) {
    List<T> result = new ArrayList<>(1);
    execute(stack, label, root, () -> result.add(change.get()));
    return result.get(0);
  }

  private static ChangeDescription record(EObject root, Runnable change) {
    ChangeRecorder recorder = new ChangeRecorder(root);
    try {
      change.run();
      return recorder.endRecording();
    } catch (RuntimeException failure) {
      recorder.endRecording().apply();
      throw failure;
    } finally {
      recorder.dispose();
    }
  }
}
