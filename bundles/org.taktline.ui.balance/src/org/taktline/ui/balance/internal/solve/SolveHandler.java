package org.taktline.ui.balance.internal.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.taktline.io.Readers;
import org.taktline.model.balance.Balance;
import org.taktline.model.line.Goal;
import org.taktline.ui.balance.internal.parts.BalanceFiles;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.ModelEditor;
import org.taktline.ui.kit.WorkspaceFiles;

/** Balances the selected line, the one in the active editor, or the line of a balance. */
public final class SolveHandler extends AbstractHandler {
  private static final String GOAL_PARAMETER = "org.taktline.ui.balance.goal";

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    Shell shell = page.getWorkbenchWindow().getShell();
    Optional<Path> file =
        selected(event)
            .or(() -> Optional.ofNullable(page.getActiveEditor()).flatMap(SolveHandler::fileOf));
    if (file.isPresent() && !saveDiagramOf(page, file.get())) {
      return null;
    }
    if (file.isEmpty()) {
      MessageDialog.openInformation(shell, "Balance", "Open or select a line first.");
    } else if (BalanceFiles.isBalance(file.get())) {
      solveLineOf(page, file.get());
    } else {
      String name =
          Optional.ofNullable(event.getParameter(GOAL_PARAMETER))
              .orElseGet(() -> goalInEditor(page, file.get()));
      Solving.ask(
          page,
          file.get(),
          line -> line.getGoals().stream().filter(goal -> name.equals(goal.getName())).findFirst());
    }
    return null;
  }

  private static void solveLineOf(IWorkbenchPage page, Path file) {
    Shell shell = page.getWorkbenchWindow().getShell();
    try {
      Balance balance = BalanceFiles.current(page, file);
      BalanceFiles.lineOf(balance, file)
          .ifPresentOrElse(
              line -> Solving.ask(page, line, any -> Optional.of(BalanceFiles.goalOf(balance))),
              () ->
                  MessageDialog.openInformation(
                      shell,
                      "Balance",
                      "This balance names no line file. Solve the Rest works on its own copy of the line."));
    } catch (IOException e) {
      Dialogs.error(shell, file.getFileName() + " cannot be read", e);
    }
  }

  private static String goalInEditor(IWorkbenchPage page, Path file) {
    Goal goal =
        page.getActiveEditor() instanceof ModelEditor<?> editor && file.equals(editor.file())
            ? editor.getAdapter(Goal.class)
            : null;
    return goal == null ? "" : Objects.toString(goal.getName(), "");
  }

  private static Optional<Path> selected(ExecutionEvent event) {
    return BalanceFiles.selected(HandlerUtil.getCurrentSelection(event)).stream()
        .filter(SolveHandler::mayHoldLine)
        .findFirst();
  }

  /** A diagram editor adapts to the path of the model that it shows. */
  private static Optional<Path> fileOf(IEditorPart editor) {
    if (editor instanceof ModelEditor<?> own) {
      return Optional.of(own.file());
    }
    return Optional.ofNullable(Adapters.adapt(editor, Path.class))
        .or(() -> Optional.ofNullable(WorkspaceFiles.pathOf(editor.getEditorInput())))
        .filter(SolveHandler::mayHoldLine);
  }

  /** A diagram's edits reach us only through the file. Returns false if saving them failed. */
  private static boolean saveDiagramOf(IWorkbenchPage page, Path file) {
    List<IEditorPart> diagrams =
        Stream.of(page.getDirtyEditors())
            .filter(editor -> file.equals(Adapters.adapt(editor, Path.class)))
            .toList();
    // The page would save them in the background, too late for us.
    diagrams.forEach(editor -> editor.doSave(new NullProgressMonitor()));
    return diagrams.stream().noneMatch(IEditorPart::isDirty);
  }

  private static boolean mayHoldLine(Path file) {
    return BalanceFiles.isBalance(file)
        || Readers.formats().stream()
            .anyMatch(format -> format.matches(file.getFileName().toString()));
  }
}
