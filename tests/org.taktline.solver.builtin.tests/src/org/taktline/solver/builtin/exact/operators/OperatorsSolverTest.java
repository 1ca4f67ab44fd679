package org.taktline.solver.builtin.exact.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.builtin.instance.Walking;
import org.taktline.testkit.Enumeration;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;
import org.taktline.testkit.SolverContract;

class OperatorsSolverTest extends SolverContract {
  private static final int LINES = 80;

  @Override
  protected String solverId() {
    return "operators";
  }

  @Override
  protected boolean isExact() {
    return true;
  }

  /** The annealing would hide a search that prunes too much, so here it runs alone. */
  @ParameterizedTest
  @EnumSource(names = {"OPERATORS", "FEWEST_OPERATORS"})
  void theExactSearchAloneFindsTheBestAndTheBoundHolds(ProblemKind kind) {
    for (int seed = 100; seed < 100 + LINES; seed++) {
      Problem problem = RandomProblems.small(kind, seed);
      Run run = Run.start(problem, Settings.within(60));
      Optional<OperatorInstance> instance = OperatorInstance.of(problem);
      if (instance.isPresent() && !run.shouldStop()) {
        BranchOrder order = BranchOrder.of(instance.get()).orElseThrow();
        assertThat(new BranchAndBound(instance.get(), order, run, false).search(1L << 40)).isTrue();
        if (run.best().isPresent()) {
          new BranchAndBound(instance.get(), order, run, true).search(1L << 40);
          assertThat(new WorkBound(instance.get()).objective().orElseThrow())
              .isLessThanOrEqualTo((long) run.objective());
        }
      }
      assertThat(run.best().map(best -> Verifier.score(problem, best)))
          .as("seed %d", seed)
          .isEqualTo(Enumeration.best(problem));
    }
  }

  @Test
  void opensAStationOnlyBecauseTheWayThroughItIsShorter() {
    long[][] walks = {{0, 1, 9}, {9, 0, 1}, {1, 9, 0}};
    Map<Integer, StationSet> pins = Map.of(0, StationSet.of(0), 1, StationSet.of(2));
    Problem problem =
        Problem.builder(
                new Precedence(new int[3][0]), Workload.of(2, 2, 2), Target.shortestCycle(3))
            .restrictions(new Restrictions(pins, List.of(), List.of()))
            .operators(new Operators(1, walks, true, StationSet.NONE))
            .build();
    Outcome outcome = Solvers.solve(solver(), problem, Settings.within(60), Monitor.NONE);
    assertThat(outcome.objective()).isEqualTo(9);
    assertThat(outcome.bound()).isEqualTo(9);
    assertThat(outcome.tieBreakProven()).isTrue();
  }

  @Test
  void theStandInsForALongRoundTripEncloseIt() {
    Random random = new Random(1);
    long[][] walks = new long[12][];
    Arrays.setAll(walks, from -> random.longs(walks.length, 1, 50).toArray());
    Operators rules = new Operators(1, walks, true, StationSet.NONE);
    int[] stations = IntStream.range(0, walks.length).toArray();
    for (int count = 2; count <= stations.length; count++) {
      assertThat(Walking.exact(rules).of(stations, count))
          .isEqualTo(rules.walking(stations, count))
          .isBetween(
              Walking.atLeast(rules).of(stations, count),
              Walking.atMost(rules).of(stations, count));
    }
  }

  @Test
  void refutesATaktOnALineBeyondTheExactSearch() {
    long[] times = new long[300];
    Arrays.fill(times, 0, 4, 60);
    Problem problem =
        Problem.builder(
                new Precedence(new int[times.length][0]),
                Workload.of(times),
                Target.fewestOperators(100, 4))
            .restrictions(
                new Restrictions(
                    IntStream.range(0, 4)
                        .boxed()
                        .collect(Collectors.toMap(task -> task, task -> StationSet.range(0, 2))),
                    List.of(),
                    List.of()))
            .operators(new Operators(4, new long[4][4], false, StationSet.of(3)))
            .build();
    Run run = Run.start(problem, Settings.within(60));
    run.delegate(solverId());
    assertThat(run.outcome().status()).isEqualTo(Outcome.Status.INFEASIBLE);
  }

  @Test
  void leavesLinesWithoutOperatorsToOthers() {
    assertThat(solver().refusal(RandomProblems.small(ProblemKind.SHORTEST_CYCLE, 1))).isPresent();
  }
}
