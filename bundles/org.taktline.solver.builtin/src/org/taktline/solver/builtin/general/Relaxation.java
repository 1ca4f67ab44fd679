package org.taktline.solver.builtin.general;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Operators;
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
enum Relaxation {
  /** Smoothing only breaks ties. */
  NO_SMOOTHING(Feature.SMOOTHING) {
    @Override
    Optional<Problem> relax(Problem problem) {
      return Optional.of(problem.toBuilder().without(Smoothing.class).build());
    }
  },

  /** Tasks are cut up for free; see {@link PieceInstance}. */
  FREE_DIVISION(Feature.DIVISION) {
    @Override
    Optional<Problem> relax(Problem problem) {
      DivisionModes modes = new DivisionModes(problem);
      return Optional.of(
          new PieceInstance(problem, modes, modes.allOpen()).toProblem(problem.target()));
    }
  },

  /**
   * Paid operators become bins for the work that no robot may take. An operator may serve stations
   * far apart, so neither precedences nor restrictions nor single products bind a bin.
   */
  OPERATORS_AS_BINS(Feature.WORKERS, Feature.OPERATORS) {
    @Override
    Optional<Problem> relax(Problem problem) {
      Operators operators = problem.operators().orElseThrow();
      int[] manual =
          IntStream.range(0, problem.taskCount())
              .filter(
                  task ->
                      problem
                          .restrictions()
                          .stations(task)
                          .intersection(operators.robots())
                          .isEmpty())
              .toArray();
      long[][] times =
          Stream.of(problem.workloads().get(0).levelTimes())
              .map(own -> IntStream.of(manual).mapToLong(task -> own[task]).toArray())
              .toArray(long[][]::new);
      Target bins =
          new Target(Objective.LEAST_COST, problem.target().cycle(), 1, operators.limit());
      return manual.length == 0
          ? Optional.empty()
          : Optional.of(
              Problem.builder(
                      new Precedence(new int[manual.length][0]),
                      new Workload("", times, new long[0][]),
                      bins)
                  .with(problem.workers().orElseThrow())
                  .build());
    }
  };

  private final List<Feature> needs;

  Relaxation(Feature... needs) {
    this.needs = List.of(needs);
  }

  /** None if nothing is left of the problem. */
  abstract Optional<Problem> relax(Problem problem);

  /** The problem after every step that applies to it. */
  static Optional<Problem> of(Problem problem) {
    Optional<Problem> relaxed = Optional.of(problem);
    for (Relaxation step : values()) {
      relaxed = problem.features().containsAll(step.needs) ? relaxed.flatMap(step::relax) : relaxed;
    }
    return relaxed;
  }
}
