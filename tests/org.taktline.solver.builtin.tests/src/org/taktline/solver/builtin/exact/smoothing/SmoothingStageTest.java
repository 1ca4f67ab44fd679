package org.taktline.solver.builtin.exact.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Smoothing;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.core.support.Limits;
import org.taktline.core.verify.Loads;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Smoothness;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.builtin.bounds.LineEnd;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.testkit.Enumeration;
import org.taktline.testkit.Oracle;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;

class SmoothingStageTest {
  /** The line of Jackson (1956). */
  private static final Precedence JACKSON =
      new Precedence(new int[][] {{}, {0}, {0}, {0}, {0}, {1}, {2, 3, 4}, {5}, {6}, {7}, {8, 9}});

  @Test
  void smoothsJacksonsLine() {
    Workload times = Workload.of(6, 2, 5, 7, 1, 2, 3, 6, 5, 5, 4);
    Problem problem =
        Problem.builder(JACKSON, times, Target.fewestStations(15))
            .smoothing(new Smoothing(2))
            .build();
    Run run = Run.start(problem, Settings.within(60));
    run.delegate("vns");
    SmoothingStage.run(run);
    assertThat(run.outcome().status()).isEqualTo(Outcome.Status.OPTIMAL);
    assertThat(scoreOf(run)).isEqualTo(new Score(4, List.of(50.0)));
  }

  /** One nearly idle station makes up all but the last digit of a double. */
  @ParameterizedTest
  @CsvSource({"search, 10", "search, 9.5", "cpsat, 10", "cpsat, 9.5"})
  void aHighPowerHidesNoGain(String solver, double power) {
    Map<Integer, StationSet> pins = new HashMap<>();
    IntStream.range(0, 9)
        .forEach(task -> pins.put(task, task < 8 ? StationSet.range(0, 2) : StationSet.of(3)));
    Problem problem =
        Problem.builder(
                new Precedence(new int[9][0]),
                Workload.of(20, 66, 24, 88, 68, 92, 76, 46, 1),
                Target.fewestStations(164))
            .restrictions(new Restrictions(pins, List.of(), List.of()))
            .smoothing(new Smoothing(power))
            .build();
    Outcome outcome =
        Solvers.solve(
            Solvers.find(solver).orElseThrow(), problem, Settings.within(60), Monitor.NONE);
    assertThat(outcome.status()).isEqualTo(Outcome.Status.OPTIMAL);
    assertThat(new Loads(problem, outcome.best().orElseThrow()).mean())
        .containsExactlyInAnyOrder(158, 160, 162, 1);
  }

  @Test
  void provesWhatEnumerationFinds() {
    int proven = 0;
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = RandomProblems.small(ProblemKind.SMOOTHING, seed);
      Optional<Run> run = afterClassicGoal(problem, seed);
      if (run.isPresent()) {
        SmoothingStage.run(run.get());
        Oracle.assertProven(problem, run.get().outcome(), "seed " + seed);
        proven++;
      }
    }
    assertThat(proven).isGreaterThan(75);
  }

  /** The local search would hide a sweep that prunes too much, so here each runs alone. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCompleteSweepFindsTheSmoothestByItself(boolean backward) {
    for (int seed = 200; seed < 300; seed++) {
      Problem problem = RandomProblems.small(ProblemKind.SMOOTHING, seed);
      if (afterClassicGoal(problem, seed).isPresent()) {
        Score best = Enumeration.best(problem).orElseThrow();
        double smoothness = best.tieBreaks().get(0);
        double found =
            Limits.reaching(problem, (long) best.objective()).stream()
                .flatMap(limits -> sweep(problem, limits, backward).stream())
                .mapToDouble(balance -> Verifier.score(problem, balance).tieBreaks().get(0))
                .min()
                .orElseThrow();
        assertThat(found).as("seed %d", seed).isCloseTo(smoothness, within(1e-9 * smoothness));
      }
    }
  }

  @Test
  void prefersTheSmootherOfTwoEquallyEfficientStationCounts() {
    Problem problem =
        Problem.builder(
                new Precedence(new int[][] {{}, {0}, {1}}),
                Workload.of(4, 3, 3),
                Target.bestEfficiency(2, 3))
            .smoothing(new Smoothing(2))
            .build();
    Run run = Run.start(problem, Settings.within(60));
    run.offer(Candidate.of(new int[] {0, 1, 1}));
    run.raiseBound(12);
    SmoothingStage.run(run);
    assertThat(scoreOf(run)).isEqualTo(new Score(12, List.of(2.0)));
    assertThat(run.outcome().status()).isEqualTo(Outcome.Status.OPTIMAL);
  }

  @Test
  void claimsNothingWhileTheClassicGoalIsOpen() {
    Problem problem =
        Problem.builder(
                new Precedence(new int[][] {{}, {0}, {1}}),
                Workload.of(3, 5, 2),
                Target.shortestCycle(2))
            .smoothing(new Smoothing(2))
            .build();
    Run run = Run.start(problem, Settings.within(60));
    run.offer(Candidate.of(new int[] {0, 0, 1}));
    SmoothingStage.run(run);
    assertThat(run.objective()).isEqualTo(7);
    assertThat(run.outcome().status()).isEqualTo(Outcome.Status.FEASIBLE);
  }

  private static Optional<Candidate> sweep(Problem problem, Limits limits, boolean backward) {
    ContractedInstance line = ContractedInstance.of(problem);
    SmoothingBeam sweep =
        new SmoothingBeam(
            problem, line, limits, backward ? LineEnd.BACK : LineEnd.FRONT, () -> false);
    Optional<Candidate> found =
        sweep.findBelow(
            new Smoothness(
                2 * limits.smoothedFrom(problem) + 1,
                problem.smoothing().orElseThrow().power(),
                new long[limits.stations()]),
            Smoothness.leastStep(problem),
            1000,
            100_000);
    assertThat(sweep.isComplete()).isTrue();
    return found;
  }

  /** A run as the classic search leaves it, if a construction happens to meet the goal. */
  private static Optional<Run> afterClassicGoal(Problem problem, int seed) {
    Problem classic = problem.toBuilder().classic().build();
    Run construction = Run.start(classic, Settings.within(60));
    construction.construct();
    if (construction.best().isEmpty()
        || construction.objective() > Enumeration.best(classic).orElseThrow().objective()) {
      return Optional.empty();
    }
    Run run = Run.start(problem, new Settings(60, 1 + seed % 2, seed, Map.of()));
    run.offer(construction.best().orElseThrow());
    run.raiseBound(construction.objective());
    return Optional.of(run);
  }

  private static Score scoreOf(Run run) {
    return Verifier.score(run.problem(), run.best().orElseThrow());
  }
}
