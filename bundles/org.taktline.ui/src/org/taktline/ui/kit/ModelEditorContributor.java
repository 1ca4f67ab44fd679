package org.taktline.ui.kit;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Connects Undo and Redo to the active {@link ModelEditor}. Name it as its contributor class. */
public final class ModelEditorContributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart part) {
    if (part instanceof ModelEditor<?> editor) {
      editor.shareUndoWith(getActionBars());
    }
  }
}
