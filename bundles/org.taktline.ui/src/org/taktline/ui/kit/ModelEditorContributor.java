package org.taktline.ui.kit;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Connects Undo and Redo to the active {@link ModelEditor}. Name it as its contributor class. */
public final class ModelEditorContributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart part) {
    if (part instanceof ModelEditor<?> editor) {
      getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), editor.undo);
      getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), editor.redo);
      getActionBars().updateActionBars();
    }
  }
}
