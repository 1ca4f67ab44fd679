package org.taktline.ui.kit;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;

/** Undo or Redo, named after the step that it would take. */
final class HistoryAction extends Action {
  private final CommandStack stack;
  private final boolean undo;

  HistoryAction(CommandStack stack, boolean undo) {
    this.stack = stack;
    this.undo = undo;
    stack.addCommandStackListener(event -> update());
    update();
  }

  private void update() {
    Command next = undo ? stack.getUndoCommand() : stack.getRedoCommand();
    String step = next == null ? "" : " " + next.getLabel().replace("&", "&&").replace('@', ' ');
    setText((undo ? "&Undo" : "&Redo") + step);
    setEnabled(undo ? stack.canUndo() : stack.canRedo());
  }

  @Override
  public void run() {
    if (undo) {
      stack.undo();
    } else {
      stack.redo();
    }
  }
}
