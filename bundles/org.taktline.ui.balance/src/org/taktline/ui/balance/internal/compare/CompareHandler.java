package org.taktline.ui.balance.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.taktline.ui.balance.internal.parts.BalanceFiles;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.WorkspaceFiles;

/** Compares the selected balances, or asks which to compare if fewer than two are selected. */
public final class CompareHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    List<Path> selected = BalanceFiles.selected(HandlerUtil.getCurrentSelection(event));
    List<Path> files = selected.stream().filter(BalanceFiles::isBalance).toList();
    try {
      if (files.size() < 2) {
        files =
            ask(
                page,
                files.stream()
                    .findFirst()
                    .or(
                        () ->
                            Optional.ofNullable(page.getActiveEditor())
                                .map(editor -> WorkspaceFiles.pathOf(editor.getEditorInput()))));
      }
      if (files.size() >= 2) {
        page.openEditor(new CompareInput(files), CompareEditor.ID);
      }
    } catch (CoreException e) {
      Dialogs.error(page.getWorkbenchWindow().getShell(), "The balances cannot be compared", e);
    }
    return null;
  }

  private static List<Path> ask(IWorkbenchPage page, Optional<Path> current) throws CoreException {
    Shell shell = page.getWorkbenchWindow().getShell();
    List<Path> known = balancesInWorkspace();
    if (known.size() < 2) {
      MessageDialog.openInformation(
          shell,
          "Compare Balances",
          "Comparing takes two balances or more. Balance a line again, with another goal or solver.");
      return List.of();
    }
    // Those beside the current file come first.
    known.sort(
        Comparator.comparing(
                (Path file) ->
                    current.filter(near -> near.getParent().equals(file.getParent())).isEmpty())
            .thenComparing(Path::getParent)
            .thenComparing(WorkspaceFiles::baseName));
    CompareDialog dialog =
        new CompareDialog(shell, known, current.filter(known::contains).stream().toList());
    return dialog.open() == Window.OK ? dialog.chosen() : List.of();
  }

  private static List<Path> balancesInWorkspace() throws CoreException {
    Set<Path> files = new HashSet<>();
    ResourcesPlugin.getWorkspace()
        .getRoot()
        .accept(
            proxy -> {
              if (proxy.getType() == IResource.FILE
                  && proxy.getName().endsWith(BalanceFiles.SUFFIX)) {
                files.addAll(
                    BalanceFiles.selected(new StructuredSelection(proxy.requestResource())));
              }
              return true;
            },
            IResource.NONE);
    return new ArrayList<>(files);
  }
}
