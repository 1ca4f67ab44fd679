package org.taktline.design.internal;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.taktline.model.InputException;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.WorkspaceFiles;

/**
 * Ends the Sirius session of a diagram when it would do harm. Left alone, it outlives its editor
 * and asks about files that nobody has open, and it would save the readable part of a damaged model
 * over the rest.
 */
final class SessionKeeper implements IPartListener2 {
  private SessionKeeper() {}

  /** Starts watching. It is called from any thread, once Sirius runs. */
  static void start() {
    if (!PlatformUI.isWorkbenchRunning()) {
      return;
    }
    SiriusBridge.onLoad(SessionKeeper::closeIfDamaged);
    later(new SessionKeeper()::watchWindows);
  }

  @Override
  public void partClosed(IWorkbenchPartReference reference) {
    SiriusBridge.behind(reference.getPart(false))
        .ifPresent(
            session ->
                later(
                    () -> {
                      if (!session.hasEditors()) {
                        session.close();
                      }
                    }));
  }

  private void watchWindows() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Consumer<IWorkbenchWindow> watch = window -> window.getPartService().addPartListener(this);
    Stream.of(workbench.getWorkbenchWindows()).forEach(watch);
    workbench.addWindowListener(
        new IWindowListener() {
          @Override
          public void windowOpened(IWorkbenchWindow window) {
            watch.accept(window);
          }

          @Override
          public void windowClosed(IWorkbenchWindow window) {}

          @Override
          public void windowActivated(IWorkbenchWindow window) {}

          @Override
          public void windowDeactivated(IWorkbenchWindow window) {}
        });
  }

  private static void closeIfDamaged(SiriusBridge session) {
    IFile model = session.model();
    try {
      ModelKind.of(model).orElseThrow().requireReadable(WorkspaceFiles.pathOf(model));
    } catch (InputException damage) {
      afterFileChange(
          () -> {
            if (session.close()) {
              Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
              Dialogs.error(shell, "The diagram of " + model.getName() + " was closed", damage);
            }
          });
    }
  }

  /** Sirius is in the midst of handling the change, and holds the workspace until it is done. */
  private static void afterFileChange(Runnable action) {
    Job job =
        new WorkspaceJob("Closing a diagram") {
          @Override
          public IStatus runInWorkspace(IProgressMonitor monitor) {
            later(action);
            return Status.OK_STATUS;
          }
        };
    job.setRule(ResourcesPlugin.getWorkspace().getRoot());
    job.setSystem(true);
    job.schedule();
  }

  private static void later(Runnable action) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                action.run();
              }
            });
  }
}
