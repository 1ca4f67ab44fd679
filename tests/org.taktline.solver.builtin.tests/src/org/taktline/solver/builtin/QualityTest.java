package org.taktline.solver.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Smoothing;
import org.taktline.core.problem.Target;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;

/**
 * Guards how good each solver is on seeded lines of 300 tasks. The clock counts search steps, so
 * the machine's speed has no say. The limits leave room for other random choices than today's;
 * tighten them when a solver gains.
 */
class QualityTest {
  private static final double STEPS_PER_SECOND = 10_000;
  private static final long CYCLE = 20_000_000;

  /**
   * Means over the lines, in percent above the simple bound; with smoothing, a root mean square.
   */
  private record Quality(double excess, double bound) {}

  @ParameterizedTest
  @CsvSource({
    "rpw, SHORTEST_CYCLE, 11.5",
    "hoffmann, SHORTEST_CYCLE, 9.4",
    "worker-rules, WORKERS, 24.6",
    "greedy, OPERATORS, 44.8"
  })
  void aConstructionKeepsItsQuality(String solver, ProblemKind kind, double mostExcess) {
    assertThat(measure(solver, kind, 1_000_000).excess()).isBetween(mostExcess - 1, mostExcess);
  }

  @ParameterizedTest
  @CsvSource({
    "vns, SHORTEST_CYCLE, 2000, 8.85, 0",
    "search, SHORTEST_CYCLE, 10000, 7.8, 2",
    "search, FEWEST_STATIONS, 10000, 5.6, 5.5",
    "search, SMOOTHING, 4000, 7.4, 0.3",
    "division, DIVISION, 3000, 13.2, 0",
    "workers, WORKERS, 10000, 12.6, 0.5",
    "operators, OPERATORS, 1000, 3.5, 0",
    "uncertain, NORMAL_TIMES, 1000, 42, 29",
    "general, COMBINED, 4000, 14.5, 0"
  })
  void aSearchKeepsItsQuality(
      String solver, ProblemKind kind, int steps, double mostExcess, double leastBound) {
    Quality quality = measure(solver, kind, steps);
    assertThat(quality.excess()).isLessThanOrEqualTo(mostExcess);
    assertThat(quality.bound()).isGreaterThanOrEqualTo(leastBound);
    assertThat(measure(solver, kind, steps / 20).excess())
        .as("the limit must be beyond a search with a twentieth of the steps")
        .isGreaterThan(mostExcess);
  }

  @Test
  void stepsRepeatThemselves() {
    assertThat(measure("vns", ProblemKind.SHORTEST_CYCLE, 300))
        .isEqualTo(measure("vns", ProblemKind.SHORTEST_CYCLE, 300));
  }

  private static Quality measure(String solver, ProblemKind kind, int steps) {
    // Those combinations have levels, with division, smoothing or both, and one of them walking.
    int[] seeds = kind == ProblemKind.COMBINED ? new int[] {2, 9, 13} : new int[] {1, 2, 3};
    double excess = 0;
    double bound = 0;
    for (int seed : seeds) {
      Problem problem = line(kind, seed);
      Run run = Run.countingSteps(problem, Settings.within(steps / STEPS_PER_SECOND));
      assertThat(run.delegate(solver)).isTrue();
      double simple = Solvers.simpleBound(problem);
      excess += kind == ProblemKind.SMOOTHING ? idleShare(run) : run.objective() / simple - 1;
      bound += run.outcome().bound() / simple - 1;
    }
    return new Quality(100 * excess / seeds.length, 100 * bound / seeds.length);
  }

  private static double idleShare(Run run) {
    Score score = Verifier.score(run.problem(), run.best().orElseThrow());
    return Math.sqrt(score.of(run.problem(), Criterion.SMOOTHNESS) / score.objective()) / CYCLE;
  }

  private static Problem line(ProblemKind kind, int seed) {
    Problem problem = RandomProblems.hard(kind, seed);
    Problem.Builder other = problem.toBuilder();
    return switch (kind) {
      case SMOOTHING ->
          other.target(Target.fewestStations(CYCLE)).smoothing(new Smoothing(2)).build();
      case DIVISION -> other.target(Target.fewestStations(CYCLE * 3 / 4)).build();
      case OPERATORS -> other.target(Target.shortestCycle(problem.target().maxStations())).build();
      default -> problem;
    };
  }
}
