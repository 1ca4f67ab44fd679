package org.taktline.ui.kit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/** A command stack that turns any change to one model into a step that can be undone. */
final class History extends BasicCommandStack implements Edits {
  private EObject root;

  /** Forgets all steps and watches another model. */
  void reset(EObject newRoot) {
    root = newRoot;
    flush();
  }

  @Override
  public void apply(String label, Runnable change) {
    merge(null, label, change);
  }

  @Override
  public void merge(Object source, String label, Runnable change) {
    ChangeDescription recorded = record(change);
    if (recorded.getObjectChanges().isEmpty()) {
      return;
    }
    // A step that has been saved or undone to stays as it is.
    if (source != null
        && top != saveIndex
        && !canRedo()
        && getUndoCommand() instanceof Step last
        && last.source == source) {
      last.changes.add(recorded);
      notifyListeners();
    } else {
      execute(new Step(source, label, recorded));
    }
  }

  /** Tells apart an undone save point from a clean model, which the base class does not. */
  @Override
  public boolean isSaveNeeded() {
    return saveIndex != top;
  }

  private ChangeDescription record(Runnable change) {
    ChangeRecorder recorder = new ChangeRecorder(root);
    try {
      change.run();
      return recorder.endRecording();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    } finally {
      recorder.dispose();
    }
  }

  private static final class Step extends AbstractCommand {
    private final Object source;
    private final List<ChangeDescription> changes = new ArrayList<>();

    Step(Object source, String label, ChangeDescription first) {
      super(label);
      this.source = source;
      changes.add(first);
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      // The change was made while it was recorded.
    }

    @Override
    public void undo() {
      for (int i = changes.size() - 1; i >= 0; i--) {
        changes.get(i).applyAndReverse();
      }
    }

    @Override
    public void redo() {
      changes.forEach(ChangeDescription::applyAndReverse);
    }
  }
}
