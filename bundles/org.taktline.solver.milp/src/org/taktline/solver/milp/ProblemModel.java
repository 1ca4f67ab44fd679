package org.taktline.solver.milp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.RefusalException;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Loads;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.milp.internal.FirstBalance;
import org.taktline.solver.milp.internal.Options;
import org.taktline.solver.milp.internal.formulation.Brief;
import org.taktline.solver.milp.internal.formulation.Formulations;

/**
 * The one linear model that stands for a problem, as it is written for other solvers.
 *
 * <p>It minimises the problem's objective, within the stations and cycle time of a heuristic's
 * balance. With smoothing, the classic goal is solved first, and the model is the smoothing stage.
 * The tie-breaks of task division and operators are left out.
 *
 * @param model the model, in ticks
 * @param unit what turns the model's objective into the user's units
 * @param notes sentences for the head of a file; they hold no text of the user's
 */
public record ProblemModel(LinearModel model, double unit, List<String> notes) {
  private static final int MAX_SIZE = 5_000_000;

  /**
   * Builds the model.
   *
   * @param settings the limits for the solving that comes first, and the form of the worker model
   * @throws RefusalException if the problem has no linear model, or it is too large
   */
  public static ProblemModel of(Problem problem, Settings settings) {
    List<String> missing = Formulations.CAPABILITIES.missingFor(problem);
    if (!missing.isEmpty()) {
      throw new RefusalException(
          "there is no linear model for "
              + String.join(" and ", missing)
              + "; give the times as scenarios");
    }
    try {
      return problem.smoothing().isPresent()
          ? ofSmoothing(problem, settings)
          : ofObjective(problem, settings);
    } catch (ModelTooLargeException e) {
      throw new RefusalException(e.getMessage() + ", which is too large to write");
    } catch (ArithmeticException e) {
      throw new RefusalException("the linear model needs numbers beyond 64 bits");
    }
  }

  private static ProblemModel ofObjective(Problem problem, Settings settings) {
    Run run = Run.start(problem, settings);
    FirstBalance.construct(run);
    Brief brief = brief(problem, 0, run.outcome());
    LinearModel model = Formulations.ofObjective(brief, Options.workerForm(settings)).model();
    List<String> notes = new ArrayList<>();
    notes.add("The model seeks " + problem.target().objective().description() + ".");
    if (problem.hasTieBreak()) {
      notes.add("It leaves the tie-breaks out.");
    }
    return new ProblemModel(model, unitOf(problem), withTick(notes, problem));
  }

  private static ProblemModel ofSmoothing(Problem problem, Settings settings) {
    Outcome first =
        Solvers.solve(Solvers.find(Solvers.AUTO).orElseThrow(), problem, settings, Monitor.NONE);
    if (first.best().isEmpty()) {
      return ofObjective(problem, settings);
    }
    int stations = new Loads(problem, first.best().get()).stationCount();
    LinearModel model = Formulations.ofExactSmoothing(brief(problem, 1, first), stations).model();
    List<String> notes = new ArrayList<>();
    notes.add("The model seeks the least smoothness on " + stations + " stations.");
    notes.add(
        "The classic goal was solved first: %s, %s."
            .formatted(
                BigDecimal.valueOf(first.objective() * unitOf(problem))
                    .round(new MathContext(12))
                    .stripTrailingZeros()
                    .toPlainString(),
                first.bound() >= first.objective() ? "which is proven" : "which is not proven"));
    double unit = Math.pow(problem.tick().size(), problem.smoothing().orElseThrow().power());
    return new ProblemModel(model, unit, withTick(notes, problem));
  }

  private static Brief brief(Problem problem, int stage, Outcome known) {
    Optional<Score> best = known.best().map(balance -> Verifier.score(problem, balance));
    return new Brief(problem, stage, best, false, known.bound(), () -> new LinearModel(MAX_SIZE));
  }

  private static double unitOf(Problem problem) {
    return switch (problem.target().objective()) {
      case FEWEST_STATIONS, FEASIBILITY, FEWEST_OPERATORS -> 1;
      case SHORTEST_CYCLE, BEST_EFFICIENCY, EXPECTED_CYCLE -> problem.tick().size();
      case LEAST_COST -> problem.workers().orElseThrow().unit().size();
    };
  }

  private static List<String> withTick(List<String> notes, Problem problem) {
    notes.add(
        "The objective is in the line's own units. Rows count time in ticks of "
            + problem.tick().format(1)
            + ".");
    notes.add(
        "x_T_S is 1 if task T is at station S; after T, p names a part and h a worker level.");
    return List.copyOf(notes);
  }
}
