package org.taktline.ui.balance.internal.solve;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.taktline.engine.Balancer;
import org.taktline.engine.Verdict;
import org.taktline.model.Fault;
import org.taktline.model.Fingerprint;
import org.taktline.model.InputException;
import org.taktline.model.Validation;
import org.taktline.model.balance.Balance;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.report.text.Figures;
import org.taktline.ui.balance.internal.parts.LineSource;
import org.taktline.ui.kit.Dialogs;
import org.taktline.ui.kit.Widgets;
import org.taktline.ui.kit.WorkspaceFiles;

/** Takes a line from the Balance dialog, through the job, to the editor of its balance. */
public final class Solving {
  /** The goal last used for each file in this session, which task tables cannot hold themselves. */
  private static final Map<Path, Goal> LAST_GOALS = new HashMap<>();

  private final IWorkbenchPage page;
  private final Shell shell;
  private final Path lineFile;
  private Line line;

  private Solving(IWorkbenchPage page, Path lineFile) {
    this.page = page;
    this.lineFile = lineFile;
    shell = page.getWorkbenchWindow().getShell();
  }

  /** Opens the dialog for the line in a file, at the goal that the function picks, if any. */
  public static void ask(
      IWorkbenchPage page, Path lineFile, Function<Line, Optional<Goal>> preferred) {
    Solving solving = new Solving(page, lineFile);
    if (solving.readLine()) {
      solving.ask(preferred.apply(solving.line));
    }
  }

  private boolean readLine() {
    LineSource source = new LineSource(page, lineFile);
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask("Reading " + lineFile.getFileName(), IProgressMonitor.UNKNOWN);
                try {
                  line = source.read();
                  InputException.throwIfAny(
                      line.getTasks().isEmpty()
                          ? List.of(new Fault("", "It has no tasks."))
                          : Validation.ofLine(line));
                } catch (InputException e) {
                  throw new InvocationTargetException(e);
                }
              });
      return true;
    } catch (InvocationTargetException e) {
      Dialogs.error(shell, lineFile.getFileName() + " cannot be balanced yet", e.getCause());
      return false;
    } catch (InterruptedException e) {
      // The user cancelled.
      return false;
    }
  }

  private void ask(Optional<Goal> preferred) {
    List<Goal> offered = new ArrayList<>(line.getGoals());
    Stream.concat(preferred.stream(), Stream.ofNullable(LAST_GOALS.get(lineFile)))
        .forEach(
            goal -> {
              if (indexOf(offered, goal) < 0) {
                offered.add(goal);
              }
            });
    if (offered.isEmpty()) {
      offered.add(LineFactory.eINSTANCE.createGoal());
    }
    SolveDialog dialog =
        new SolveDialog(
            shell,
            lineFile,
            line,
            offered,
            preferred.map(goal -> indexOf(offered, goal)).orElse(0));
    int answer = dialog.open();
    if (answer == Window.CANCEL) {
      return;
    }
    Goal goal = dialog.goal();
    LAST_GOALS.put(lineFile, EcoreUtil.copy(goal));
    SolveJob.Work work =
        answer == SolveDialog.TODAY
            ? watcher -> List.of(Balancer.evaluateCurrent(line, goal))
            : watcher -> Balancer.solveAll(line, goal, watcher);
    new SolveJob(
            shell, lineFile, line, goal, work, balances -> deliver(balances, goal, dialog.target()))
        .start();
  }

  private static int indexOf(List<Goal> goals, Goal goal) {
    return IntStream.range(0, goals.size())
        .filter(i -> EcoreUtil.equals(goals.get(i), goal))
        .findFirst()
        .orElse(-1);
  }

  private void deliver(List<Balance> balances, Goal goal, Path target) {
    if (balances.stream().allMatch(balance -> balance.getStations().isEmpty())) {
      Verdict verdict = Verdict.of(balances.get(balances.size() - 1));
      String text = verdict.headline() + ".\n\n" + Figures.sentence(verdict.proof());
      if (MessageDialog.open(
              MessageDialog.INFORMATION,
              shell,
              "Balance",
              Widgets.literal(text),
              SWT.NONE,
              "&Change the Goal…",
              "Close")
          == 0) {
        ask(Optional.of(goal));
      }
      return;
    }
    try {
      WorkspaceFiles.open(
          page, ResultFiles.write(balances, target, lineFile, Fingerprint.of(line)));
    } catch (IOException | CoreException e) {
      Dialogs.error(shell, "The result was not saved. Choose another place for it next", e);
      FileDialog elsewhere = new FileDialog(shell, SWT.SAVE);
      elsewhere.setFileName(target.getFileName().toString());
      elsewhere.setOverwrite(true);
      Optional.ofNullable(elsewhere.open())
          .ifPresent(name -> deliver(balances, goal, ResultFiles.resolve(lineFile, name)));
    }
  }
}
