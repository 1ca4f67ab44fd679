package org.taktline.ui.balance.internal.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.taktline.core.Solvers;
import org.taktline.engine.Balancer;
import org.taktline.engine.SolverChoice;
import org.taktline.model.InputException;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.report.scene.Ink;
import org.taktline.ui.canvas.Inks;
import org.taktline.ui.kit.Widgets;

/** The installed solvers. Those that cannot take the line and goal are grey, and say why. */
final class SolverList {
  private static final String AUTO = "auto";

  private final Table table;
  private final Label about;
  private final Line line;
  private final Runnable onChange;
  private final ExecutorService checker =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "Checking solvers"));
  private final AtomicReference<Goal> latest = new AtomicReference<>();
  private List<SolverChoice> choices = List.of();
  private String chosen = AUTO;
  private String fault = "";

  SolverList(Composite parent, Line line, Runnable onChange) {
    this.line = EcoreUtil.copy(line);
    this.onChange = onChange;
    table = new Table(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 150).applyTo(table);

    about = Widgets.hint(parent, "");
    ((GridData) about.getLayoutData()).heightHint = 5 * table.getItemHeight() * 4 / 5;
    table.addListener(
        SWT.Selection,
        event -> {
          chosen = choices.get(table.getSelectionIndex()).id();
          describe();
        });
    table.addListener(SWT.Dispose, event -> checker.shutdown());
    show(
        Solvers.all().stream()
            .map(
                entry ->
                    new SolverChoice(
                        entry.id(), entry.name(), entry.description(), Optional.empty()))
            .toList());
  }

  /** The chosen solver's id. */
  String chosen() {
    return chosen;
  }

  /** Chooses the solver that a goal names. */
  void chooseFor(Goal goal) {
    chosen = solverOf(goal);
    show(choices);
  }

  /** Why solving cannot start with this choice, as far as is known yet. */
  Optional<String> objection() {
    if (!fault.isEmpty()) {
      return Optional.of(fault);
    }
    return choice()
        .map(choice -> choice.refusal().map(why -> choice.name() + " cannot be used: " + why + "."))
        .orElse(Optional.of("The solver " + chosen + " is not installed. Choose another."));
  }

  /** Finds out in the background which solvers can take a valid goal. */
  void check(Goal goal) {
    Goal copy = EcoreUtil.copy(goal);
    copy.setSolver(null);
    latest.set(copy);
    Display display = table.getDisplay();
    checker.execute(
        () -> {
          if (latest.get() == copy) {
            Runnable outcome = outcome(copy);
            display.asyncExec(
                () -> {
                  if (!table.isDisposed() && latest.get() == copy) {
                    outcome.run();
                  }
                });
          }
        });
  }

  private Runnable outcome(Goal goal) {
    try {
      List<SolverChoice> found = Balancer.solverChoices(line, goal);
      return () -> {
        fault = "";
        show(found);
      };
    } catch (InputException e) {
      return () -> {
        fault = e.faults().get(0).toString();
        onChange.run();
      };
    }
  }

  private void show(List<SolverChoice> found) {
    choices =
        found.stream()
            .sorted(
                Comparator.comparing((SolverChoice choice) -> choice.refusal().isPresent())
                    .thenComparing(choice -> !AUTO.equals(choice.id())))
            .toList();
    table.removeAll();
    for (SolverChoice choice : choices) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(
          choice.name()
              + choice
                  .refusal()
                  .map(why -> ": " + why.replaceFirst("^it (?=does not)", ""))
                  .orElse(""));
      choice.refusal().ifPresent(why -> item.setForeground(Inks.color(Ink.EDGE, table)));
      if (choice.id().equals(chosen)) {
        table.setSelection(item);
      }
    }
    describe();
  }

  private void describe() {
    about.setText(Widgets.literal(choice().map(SolverChoice::description).orElse("")));
    onChange.run();
  }

  private Optional<SolverChoice> choice() {
    return choices.stream().filter(choice -> choice.id().equals(chosen)).findFirst();
  }

  static String solverOf(Goal goal) {
    return Objects.requireNonNullElse(goal.getSolver(), AUTO);
  }
}
