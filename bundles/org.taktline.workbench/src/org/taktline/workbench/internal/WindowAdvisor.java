package org.taktline.workbench.internal;

import java.nio.file.Path;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.taktline.ui.kit.WorkspaceFiles;

/** The window's size and trim, and its title: "FILE - Taktline". */
final class WindowAdvisor extends WorkbenchWindowAdvisor implements IPartListener2 {
  private static final String PRODUCT = "Taktline";

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new Menus(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(new Point(Math.min(1400, screen.width), Math.min(900, screen.height)));
    window.setTitle(PRODUCT);
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
    window.setShowPerspectiveBar(false);
  }

  @Override
  public void postWindowOpen() {
    getWindowConfigurer().getWindow().getPartService().addPartListener(this);
    retitle();
    hideCommandSearch();
  }

  /** Quick Access would list every command of the platform. */
  private void hideCommandSearch() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    MUIElement search =
        window
            .getService(EModelService.class)
            .find("SearchField", window.getService(MWindow.class));
    if (search != null) {
      search.setToBeRendered(false);
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    retitle();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    retitle();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    retitle();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    Display.getCurrent().asyncExec(this::retitle);
  }

  private void retitle() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    if (page != null) {
      IEditorPart editor = page.getActiveEditor();
      Path file = editor == null ? null : WorkspaceFiles.pathOf(editor.getEditorInput());
      getWindowConfigurer().setTitle(file == null ? PRODUCT : file.getFileName() + " - " + PRODUCT);
    }
  }
}
