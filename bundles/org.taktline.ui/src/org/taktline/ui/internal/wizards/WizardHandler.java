package org.taktline.ui.internal.wizards;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard that has the command's id. */
public final class WizardHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkbench workbench = window.getWorkbench();
    String id = event.getCommand().getId();
    try {
      IWorkbenchWizard wizard =
          Stream.of(
                  workbench.getNewWizardRegistry(),
                  workbench.getImportWizardRegistry(),
                  workbench.getExportWizardRegistry())
              .map(registry -> registry.findWizard(id))
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow()
              .createWizard();
      wizard.init(workbench, HandlerUtil.getCurrentStructuredSelection(event));
      WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
      dialog.setMinimumPageSize(520, 160);
      dialog.open();
    } catch (CoreException e) {
      throw new ExecutionException("The wizard " + id + " cannot be made", e);
    }
    return null;
  }
}
