package org.taktline.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.taktline.ui.kit.Icons;
import org.taktline.ui.kit.Ids;
import org.taktline.ui.kit.WorkspaceFiles;

/** The workbench's life: it opens the given files or else the welcome page, and saves its state. */
final class Advisor extends WorkbenchAdvisor {
  /** The Problems view expects these of its application. Their keys are not API. */
  private static final Map<String, String> PROBLEM_ICONS =
      Map.of(
          "IMG_OBJS_ERROR_PATH",
          "error",
          "IMG_OBJS_WARNING_PATH",
          "warning",
          "IMG_OBJS_INFO_PATH",
          "blank",
          "IMG_ETOOL_PROBLEM_CATEGORY",
          "warning",
          "IMG_ETOOL_PROBLEMS_VIEW",
          "columns",
          "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
          "error",
          "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
          "warning");

  private final List<Path> files;

  private final Handover handover;

  Advisor(List<Path> files, Handover handover) {
    this.handover = handover;
    this.files = files;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    PROBLEM_ICONS.forEach(
        (key, icon) -> configurer.declareImage(key, Icons.descriptor(icon), true));
    TrayDialog.setDialogHelpAvailable(false);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Ids.PERSPECTIVE;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    files.forEach(file -> WorkspaceFiles.open(page, file));
    if (page.getEditorReferences().length == 0) {
      WelcomePage.open(page);
    }
    handover.listen(this::openAndRaise);
  }

  private void openAndRaise(List<Path> requested) {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    if (windows.length > 0) {
      windows[0].getShell().setMinimized(false);
      windows[0].getShell().forceActive();
      requested.forEach(file -> WorkspaceFiles.open(windows[0].getActivePage(), file));
    }
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
