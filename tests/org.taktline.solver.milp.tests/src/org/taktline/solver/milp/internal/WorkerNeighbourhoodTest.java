package org.taktline.solver.milp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Scale;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workers;
import org.taktline.core.problem.Workload;
import org.taktline.solver.milp.MilpBackend;
import org.taktline.solver.milp.internal.formulation.WorkerRows;
import org.taktline.testkit.Oracle;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;

/** Level 1 costs 100 and level 2 costs 70; both take the same time, and the cycle time is 10. */
class WorkerNeighbourhoodTest {
  private static final WorkerNeighbourhood BL1 = new WorkerNeighbourhood.NearbyStations();
  private static final WorkerNeighbourhood BL2 = new WorkerNeighbourhood.SameWorkers();

  /** The two short tasks fit one station, but they are three stations apart. */
  @Test
  void bl1ChoosesWorkersAnewButMovesNoTaskFar() {
    assertThat(bestAround(BL1, 5, 10, 10, 5)).isEqualTo(4 * 70);
    assertThat(bestAround(BL1, 5, 10, 5, 10)).isEqualTo(3 * 70);
  }

  @Test
  void bl2MovesTasksFreelyButHiresNobody() {
    assertThat(bestAround(BL2, 5, 10, 10, 5)).isEqualTo(3 * 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"worker-bl1", "worker-bl2"})
  void isHonestAndNoWorseThanItsStart(String id) {
    backend();
    for (int seed = 0; seed < 10; seed++) {
      Set<Feature> extras = seed % 2 == 0 ? Set.of() : Set.of(Feature.PINS, Feature.APART);
      Problem problem = RandomProblems.of(ProblemKind.WORKERS, seed, 4, 3, extras);
      Outcome outcome = solve(id, problem);

      Oracle.assertHonest(problem, outcome, "seed " + seed);
      assertThat(outcome.objective())
          .isLessThanOrEqualTo(solve("worker-rules", problem).objective());
    }
  }

  private static Outcome solve(String id, Problem problem) {
    return Solvers.solve(
        Solvers.find(id).orElseThrow(), problem, Settings.within(60), Monitor.NONE);
  }

  /** The least cost around the balance that has each task alone, with a worker of level 1. */
  private static double bestAround(WorkerNeighbourhood neighbourhood, long... times) {
    Workload workload = new Workload("", new long[][] {times, times}, new long[0][]);
    Problem problem =
        Problem.builder(new Precedence(new int[times.length][0]), workload, Target.leastCost(10))
            .workers(new Workers(new long[] {100, 70}, Scale.ONE))
            .build();
    Run run = Run.start(problem, Settings.within(60));
    run.offer(
        Candidate.of(IntStream.range(0, times.length).toArray())
            .withWorkers(new int[times.length]));
    neighbourhood.improve(run, backend(), WorkerRows.Form.LEVELS);

    Candidate best = run.best().orElseThrow();
    assertThat(best.pieces().stream().map(Piece::station).distinct())
        .as("no empty station")
        .hasSize(best.stationCount());
    return run.objective();
  }

  private static MilpBackend backend() {
    Optional<MilpBackend> best = Backends.best();
    assumeTrue(best.isPresent(), "no back end can run here");
    return best.get();
  }
}
