package org.taktline.ui.internal.wizards;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.taktline.ui.kit.ModelEditor;
import org.taktline.ui.kit.WorkspaceFiles;

/**
 * The file that a wizard starts from: the selected one, or else the one being edited.
 *
 * @param path the file, or null if there is none
 * @param editor the editor in which it is open, or null
 */
record ChosenFile(Path path, ModelEditor<?> editor) {
  static ChosenFile of(IWorkbench workbench, IStructuredSelection selection) {
    IWorkbenchPage page = workbench.getActiveWorkbenchWindow().getActivePage();
    if (selection != null
        && selection.getFirstElement() instanceof IFile file
        && file.getLocation() != null) {
      IEditorPart open = page.findEditor(new FileEditorInput(file));
      return new ChosenFile(
          WorkspaceFiles.pathOf(file), open instanceof ModelEditor<?> own ? own : null);
    }
    return page.getActiveEditor() instanceof ModelEditor<?> active
        ? new ChosenFile(active.file(), active)
        : new ChosenFile(null, null);
  }
}
