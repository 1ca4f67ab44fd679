package org.taktline.ui.internal.navigator;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.ViewPart;
import org.taktline.ui.internal.Actions;
import org.taktline.ui.internal.FocusCommands;
import org.taktline.ui.kit.Ids;
import org.taktline.ui.kit.WorkspaceFiles;

/** Lists the workspace's lines, balances, tables and reports, and nothing else. */
public final class LinesView extends ViewPart {
  private final IResourceChangeListener changes = this::resourcesChanged;
  private final IPartListener2 follower =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          if (part instanceof IEditorReference) {
            selectActiveFile();
          }
        }
      };
  private final Runnable refresher = this::refresh;
  private TreeViewer viewer;
  private Display display;

  @Override
  public void createPartControl(Composite parent) {
    display = parent.getDisplay();
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new LinesContents());
    viewer.setLabelProvider(new LinesLabels());
    viewer.setInput(ResourcesPlugin.getWorkspace().getRoot());
    viewer.expandToLevel(2);
    viewer.addOpenListener(event -> open());
    getSite().setSelectionProvider(viewer);
    FileActions actions = new FileActions(getSite().getShell(), this::selection);
    MenuManager menu =
        new FocusCommands(getSite(), viewer.getControl())
            .add(IWorkbenchCommandConstants.FILE_RENAME, actions::rename)
            .add(IWorkbenchCommandConstants.EDIT_DELETE, actions::delete)
            .add(IWorkbenchCommandConstants.FILE_REFRESH, actions::refresh)
            .showInMenu();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(manager -> fill(manager, actions));
    getSite().registerContextMenu(menu, viewer);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(changes, IResourceChangeEvent.POST_CHANGE);
    getSite().getPage().addPartListener(follower);
  }

  private void fill(IMenuManager menu, FileActions actions) {
    List<IResource> selected = selection();
    if (selected.stream().anyMatch(IFile.class::isInstance)) {
      menu.add(Actions.push("Open", this::open));
    }
    menu.add(new GroupMarker("balance"));
    menu.add(new Separator());
    menu.add(FocusCommands.item(getSite(), Ids.NEW_LINE));
    menu.add(FocusCommands.item(getSite(), Ids.IMPORT));
    if (selected.size() == 1 && selected.get(0) instanceof IFile) {
      menu.add(FocusCommands.item(getSite(), Ids.EXPORT));
    }
    menu.add(new Separator());
    if (actions.canRename()) {
      menu.add(Actions.push("Rename…", actions::rename));
    }
    if (!selected.isEmpty()) {
      menu.add(
          Actions.push(actions.onlyLinks() ? "Remove from This List" : "Delete…", actions::delete));
    }
    menu.add(Actions.push("Refresh", actions::refresh));
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private List<IResource> selection() {
    return viewer.getStructuredSelection().stream().map(IResource.class::cast).toList();
  }

  private void open() {
    for (IResource resource : selection()) {
      if (!(resource instanceof IFile file)) {
        viewer.setExpandedState(resource, !viewer.getExpandedState(resource));
      } else if (LinesContents.isReport(file)) {
        Program.launch(WorkspaceFiles.pathOf(file).toString());
      } else {
        WorkspaceFiles.open(getSite().getPage(), WorkspaceFiles.pathOf(file));
      }
    }
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    if (!display.isDisposed()) {
      display.asyncExec(() -> display.timerExec(100, refresher));
    }
  }

  private void refresh() {
    if (!viewer.getControl().isDisposed()) {
      viewer.refresh();
      if (getSite().getPage().getActivePart() != this) {
        selectActiveFile();
      }
    }
  }

  private void selectActiveFile() {
    IEditorPart editor = getSite().getPage().getActiveEditor();
    IFile file = editor == null ? null : ResourceUtil.getFile(editor.getEditorInput());
    if (file != null && !selection().contains(file)) {
      viewer.setSelection(new StructuredSelection(file), true);
    }
  }

  @Override
  public void setFocus() {
    viewer.getControl().setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(changes);
    getSite().getPage().removePartListener(follower);
    super.dispose();
  }
}
