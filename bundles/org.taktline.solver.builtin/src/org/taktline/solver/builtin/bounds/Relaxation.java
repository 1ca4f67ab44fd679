package org.taktline.solver.builtin.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Smoothing;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.solver.builtin.instance.DivisionModes;
import org.taktline.solver.builtin.instance.PieceInstance;

/**
 * The steps that turn a combination into a problem for a specialist, without raising its optimum.
 * They are applied in this order. A feature that has no step here must be known to that specialist.
 */
public final class Relaxation {
  /** A step is valid for any problem with these features. It may leave nothing of the problem. */
  private record Step(Function<Problem, Optional<Problem>> relax, Feature... features) {}

  private static final List<Step> STEPS =
      List.of(
          new Step(Relaxation::withoutSmoothing, Feature.SMOOTHING),
          new Step(Relaxation::withFreeDivision, Feature.DIVISION),
          new Step(Relaxation::withOperatorsAsBins, Feature.WORKERS, Feature.OPERATORS));

  private Relaxation() {}

  /** The problem after every step that applies to it; none if no step does. */
  public static Optional<Problem> of(Problem problem) {
    Optional<Problem> relaxed = Optional.of(problem);
    for (Step step : STEPS) {
      boolean applies = Stream.of(step.features()).allMatch(problem::has);
      relaxed = applies ? relaxed.flatMap(step.relax()) : relaxed;
    }
    return relaxed.filter(simpler -> simpler != problem);
  }

  /** Claims what the specialists prove of the relaxation in this time, and gives their balance. */
  public static Optional<Candidate> solve(Run run, double seconds) {
    Optional<Problem> relaxed = of(run.problem());
    if (relaxed.isEmpty() || run.shouldStop() || run.isObjectiveProven()) {
      return Optional.empty();
    }
    Outcome outcome = run.solve(relaxed.get(), seconds);
    if (outcome.status() == Outcome.Status.INFEASIBLE) {
      run.proveInfeasible();
    } else {
      run.raiseBound(outcome.bound());
    }
    return outcome.best();
  }

  /** Smoothing only breaks ties. */
  private static Optional<Problem> withoutSmoothing(Problem problem) {
    return Optional.of(problem.toBuilder().without(Smoothing.class).build());
  }

  private static Optional<Problem> withFreeDivision(Problem problem) {
    DivisionModes modes = new DivisionModes(problem);
    PieceInstance fragments = new PieceInstance(problem, modes, modes.allOpen());
    return Optional.of(fragments.toProblem(problem.target()));
  }

  /**
   * Paid operators become bins for the work that no robot may take. An operator may serve stations
   * far apart, so neither precedences nor restrictions nor single products bind a bin.
   */
  private static Optional<Problem> withOperatorsAsBins(Problem problem) {
    int[] manual = problem.manualTasks();
    long[][] times = problem.workloads().get(0).levelTimes().clone();
    Arrays.setAll(
        times, level -> IntStream.of(manual).mapToLong(task -> times[level][task]).toArray());
    int most = problem.operators().orElseThrow().limit();
    Target bins = new Target(Objective.LEAST_COST, problem.target().cycle(), 1, most);
    Workload work = new Workload("", times, new long[0][]);
    Problem.Builder packing =
        Problem.builder(new Precedence(new int[manual.length][0]), work, bins);
    return manual.length == 0
        ? Optional.empty()
        : problem.workers().map(packing::with).map(Problem.Builder::build);
  }
}
