package org.taktline.ui.internal.navigator;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.taktline.ui.internal.NewFiles;
import org.taktline.ui.kit.WorkspaceFiles;

/** Renames, deletes and refreshes what is selected in the view of lines. */
final class FileActions {
  private final Shell shell;
  private final Supplier<List<IResource>> selection;

  FileActions(Shell shell, Supplier<List<IResource>> selection) {
    this.shell = shell;
    this.selection = selection;
  }

  boolean canRename() {
    return selection.get().size() == 1 && selection.get().get(0) instanceof IFile;
  }

  /** Whether deleting would leave everything on disk. */
  boolean onlyLinks() {
    return selection.get().stream().allMatch(IResource::isLinked);
  }

  void rename() {
    if (!canRename()) {
      return;
    }
    IResource file = selection.get().get(0);
    Path path = WorkspaceFiles.pathOf(file);
    String suffix = "." + file.getFileExtension();
    InputDialog dialog =
        new InputDialog(
            shell,
            "Rename",
            "New name:",
            WorkspaceFiles.baseName(path),
            name -> NewFiles.objection(path.getParent(), name.strip(), suffix));
    if (dialog.open() == Window.OK) {
      IPath target =
          file.getFullPath()
              .removeLastSegments(1)
              .append(NewFiles.withSuffix(dialog.getValue().strip(), suffix));
      run("Rename", monitor -> file.move(target, true, monitor));
    }
  }

  void delete() {
    List<IResource> doomed = selection.get();
    if (doomed.isEmpty() || !onlyLinks() && !confirm(doomed)) {
      return;
    }
    run(
        "Delete",
        monitor -> {
          for (IResource resource : doomed) {
            resource.delete(IResource.FORCE | IResource.KEEP_HISTORY, null);
          }
        });
  }

  private boolean confirm(List<IResource> doomed) {
    String what =
        doomed.size() == 1 ? doomed.get(0).getName() : "these " + doomed.size() + " items";
    boolean folders =
        doomed.stream()
            .anyMatch(resource -> resource instanceof IContainer && !resource.isLinked());
    String question =
        "Delete "
            + what
            + (folders ? ", with all that is inside," : "")
            + " from the disk? This cannot be undone.";
    return MessageDialog.open(
            MessageDialog.WARNING, shell, "Delete", question, SWT.NONE, "Cancel", "&Delete")
        == 1;
  }

  void refresh() {
    run(
        "Refresh",
        monitor ->
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .refreshLocal(IResource.DEPTH_INFINITE, monitor));
  }

  private static void run(String name, ICoreRunnable work) {
    Job.create(name, work).schedule();
  }
}
