package org.taktline.ui.kit;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;

/** A command stack that turns any change to one model into a step that can be undone. */
final class History extends BasicCommandStack implements Edits {
  private EObject root;
  private Object lastSource;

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
    CommandStack recorded = new BasicCommandStack();
    if (!org.taktline.model.edit.Edits.execute(recorded, label, root, change)) {
      return;
    }
    // A step that has been saved, or undone to, stays as it is.
    boolean joins = source != null && source == lastSource && top != saveIndex && !canRedo();
    lastSource = source;
    if (joins && getUndoCommand() instanceof Step last) {
      last.join(recorded.getUndoCommand());
      notifyListeners();
    } else {
      execute(new Step(recorded.getUndoCommand()));
    }
  }

  /** Changes that have been made already, and are undone together. */
  private static final class Step extends CompoundCommand {
    Step(Command first) {
      super(first.getLabel());
      join(first);
    }

    void join(Command next) {
      commandList.add(next);
    }
  }
}
