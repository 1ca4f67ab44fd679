package org.taktline.ui.internal.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.taktline.io.Export;
import org.taktline.io.Format;
import org.taktline.io.Readers;
import org.taktline.io.Writers;
import org.taktline.model.InputException;
import org.taktline.model.ModelFiles;
import org.taktline.model.balance.Balance;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.ui.internal.LineFiles;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.Icons;
import org.taktline.ui.kit.WorkspaceFiles;

/**
 * Writes the selected or edited line or balance, unsaved edits included, in any installed format.
 */
public final class ExportWizard extends Wizard implements IExportWizard {
  private Path source;
  private Export export;
  private ExportPage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {

    ChosenFile chosen = ChosenFile.of(workbench, selection);
    source = chosen.path();
    String objection = "Open or select a line or a balance first.";
    try {
      export = source == null ? null : exportOf(chosen).keeping(List.of(source));
    } catch (InputException e) {
      objection = e.getMessage();
    }
    page = export == null ? new ExportPage(objection) : new ExportPage(source, export);
    setWindowTitle("Export");
    setDefaultPageImageDescriptor(Icons.descriptor("banner"));
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  /** Takes a copy, which the writer can read on another thread. */
  private static Export exportOf(ChosenFile chosen) throws InputException {
    EObject root = chosen.editor() == null ? null : chosen.editor().model();
    if (root != null) {
      root = EcoreUtil.copy(root);
    } else if (WorkspaceFiles.extension(chosen.path()).equals("balance")) {
      root = ModelFiles.loadBalance(chosen.path());
    } else {
      root = Readers.read(chosen.path()).line();
    }
    if (root instanceof Balance balance) {
      Export export = Export.of(List.of(balance));
      return balance.getLineFile() == null
          ? export
          : export.from(chosen.path().resolveSibling(balance.getLineFile()));
    }
    Goal goal = chosen.editor() == null ? null : chosen.editor().getAdapter(Goal.class);
    return (goal == null ? Export.of((Line) root) : Export.of((Line) root, EcoreUtil.copy(goal)))
        .from(chosen.path());
  }

  @Override
  public boolean performFinish() {
    Path target = page.target();
    Format format = page.format();
    if (!Dialogs.mayReplace(getShell(), target)) {
      return false;
    }
    List<String> warnings = new ArrayList<>();
    try {
      page.destination().prepare();
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                monitor.beginTask("Writing " + target.getFileName(), IProgressMonitor.UNKNOWN);
                try {
                  warnings.addAll(Writers.write(export, target, format));
                } catch (InputException e) {
                  throw new InvocationTargetException(e);
                }
              });
      WorkspaceFiles.fileFor(target);
    } catch (IOException | CoreException | InvocationTargetException | InterruptedException e) {
      Dialogs.error(
          getShell(),
          target.getFileName() + " was not written",
          e instanceof InvocationTargetException ? e.getCause() : e);
      return false;
    }
    if (!warnings.isEmpty()) {
      MessageDialog.openInformation(
          getShell(),
          "Export",
          target.getFileName()
              + " was written.\n\n"
              + LineFiles.shorten(String.join("\n", warnings), target));
    }
    if (page.opensAfterwards()) {
      Program.launch(target.toString());
    }
    return true;
  }
}
