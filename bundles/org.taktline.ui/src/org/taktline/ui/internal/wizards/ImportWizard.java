package org.taktline.ui.internal.wizards;

import java.nio.file.Path;
import java.util.Set;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.taktline.ui.kit.Icons;
import org.taktline.ui.kit.WorkspaceFiles;

/** Makes a line from a task table or any other file that a reader knows. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private IWorkbench workbench;
  private ImportPage page;

  @Override
  public void init(IWorkbench newWorkbench, IStructuredSelection selection) {
    workbench = newWorkbench;
    page = new ImportPage(initialSource(selection), Destination.folderFor(selection));
    setWindowTitle("Import");
    setDefaultPageImageDescriptor(Icons.descriptor("banner"));
    addPage(page);
  }

  /** The selected file or else the one being edited, unless that is a model already. */
  private Path initialSource(IStructuredSelection selection) {
    Path file = ChosenFile.of(workbench, selection).path();
    return file == null
            || Set.of("line", "balance", "html", "svg").contains(WorkspaceFiles.extension(file))
        ? null
        : file;
  }

  @Override
  public boolean performFinish() {
    return page.destination().saveAndOpen(page.line(), workbench);
  }
}
