package org.taktline.solver.uncertain.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.taktline.core.Capabilities;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.heuristics.local.Dice;
import org.taktline.solver.loads.Assembly;

/**
 * Minimises the pace plus the expected relief time: a balance at mean times, then annealing, and on
 * a small line branch and bound. Effort is counted in steps, so that one thread repeats its result.
 */
public final class UncertainSolver implements Solver {
  /** The most merged tasks for branch and bound. Beyond, it would only use up the time limit. */
  private static final int SMALL_LINE = 30;

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Objective.EXPECTED_CYCLE)
        .withRestrictions()
        .with(Feature.NORMAL_TIMES, Feature.SCENARIO_TIMES, Feature.SIX_POINT_TIMES);
  }

  @Override
  public void solve(Problem problem, Run run) {
    start(problem, run);
    if (run.best().isEmpty() || run.shouldStop()) {
      return;
    }
    Assembly line = Assembly.of(problem);
    Variation variation = Variation.of(problem, line);
    ExactSearch exact = new ExactSearch(line, variation, run);
    exact.raiseBound();
    run.inParallel(
        IntStream.range(0, run.settings().threads())
            .<Runnable>mapToObj(
                thread ->
                    new Annealing(line, variation, run, new Dice(run.settings().seed() + thread)))
            .toList());
    exact.raiseBound();
    if (line.size() <= SMALL_LINE) {
      exact.search();
    }
  }

  /** Only restrictions can make a balance hard to find, or rule all out. */
  private static void start(Problem problem, Run run) {
    int stations = problem.target().maxStations();
    Run atMeans = atMeanTimes(run, Target.shortestCycle(stations));
    atMeans.construct();
    atMeans.best().ifPresent(run::offer);
    if (run.best().isEmpty()) {
      Run any =
          atMeanTimes(
              run, Target.feasibility(Math.max(1, Arrays.stream(problem.times()).sum()), stations));
      any.delegate(Solvers.AUTO);
      any.best().ifPresent(run::offer);
      if (any.outcome().status() == Outcome.Status.INFEASIBLE) {
        run.proveInfeasible();
      }
    }
  }

  private static Run atMeanTimes(Run run, Target target) {
    return run.nested(
        run.problem().toBuilder().classic().target(target).build(),
        run.secondsLeft(),
        run.settings().threads());
  }
}
