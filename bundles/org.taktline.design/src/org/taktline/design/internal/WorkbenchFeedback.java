package org.taktline.design.internal;

import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.Ids;

/** Answers through the active editor, always later: services run inside a transaction. */
final class WorkbenchFeedback implements Feedback {
  private static final int HINT_MILLIS = 8_000;

  private Runnable clearHint = () -> {};

  @Override
  public void hint(String message) {
    later(
        editor -> {
          IStatusLineManager status = editor.getEditorSite().getActionBars().getStatusLineManager();
          status.setMessage(message);
          Display.getCurrent().timerExec(-1, clearHint);
          clearHint = () -> status.setMessage(null);
          Display.getCurrent().timerExec(HINT_MILLIS, clearHint);
        });
  }

  @Override
  public void refused(String reason) {
    later(editor -> MessageDialog.openWarning(editor.getSite().getShell(), "Not Changed", reason));
  }

  @Override
  public void balance() {
    later(
        editor -> {
          try {
            editor
                .getSite()
                .getService(IHandlerService.class)
                .executeCommand(Ids.SOLVE_COMMAND, null);
          } catch (CommandException e) {
            Dialogs.error(editor.getSite().getShell(), "The line cannot be balanced", e);
          }
        });
  }

  @Override
  public void placeNewNodeAt(EObject edgeView) {
    SiriusBridge.placeNewNodeAt(edgeView);
  }

  private static void later(Consumer<IEditorPart> action) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
              IWorkbenchPage page = window == null ? null : window.getActivePage();
              if (page != null && page.getActiveEditor() != null) {
                action.accept(page.getActiveEditor());
              }
            });
  }
}
