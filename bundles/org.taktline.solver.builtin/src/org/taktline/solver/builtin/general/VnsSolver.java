package org.taktline.solver.builtin.general;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.builtin.construction.Construction;
import org.taktline.solver.builtin.construction.Starts;
import org.taktline.solver.builtin.instance.StationIntervals;
import org.taktline.solver.builtin.localsearch.GeneralSearch;
import org.taktline.solver.builtin.localsearch.SearchInstance;

/** Variable neighbourhood search for the classic goals, with one seeded search on each thread. */
public final class VnsSolver implements Solver {
  /** The share of the time for the classic goal when smoothing follows. */
  private static final double CLASSIC_SHARE = 0.5;

  private static final long FIRST_DRAWS_PER_TASK = 100;

  /** The effort doubles after each round without gain, and it gives up after this many in a row. */
  private static final int FRUITLESS_ROUNDS = 9;

  @Override
  public Capabilities capabilities() {
    return Capabilities.classic().withRestrictions().with(Feature.EACH_PRODUCT, Feature.SMOOTHING);
  }

  @Override
  public void solve(Problem problem, Run run) {
    run.construct();
    if (run.shouldStop()) {
      return;
    }
    SearchInstance instance = new SearchInstance(problem);
    Construction hoffmann = Construction.hoffmann(instance.line());
    GeneralSearch.onEachThread(
        run,
        seed -> {
          boolean smooths = problem.has(Feature.SMOOTHING);
          Run classic = run.slice((smooths ? CLASSIC_SHARE : 1) * run.secondsLeft(), 1);
          GeneralSearch search = new GeneralSearch(instance, classic, seed);
          long draws = FIRST_DRAWS_PER_TASK * instance.line().size();
          IntFunction<Candidate> starts = stations -> start(hoffmann, instance, classic, stations);
          persevere(
              classic,
              round -> search.descend(Starts.roomyCount(run, round), starts, draws << round));
          if (smooths) {
            Starts.offerEven(run);
            GeneralSearch smoothing = new GeneralSearch(instance, run, seed);
            persevere(run, round -> smoothing.anneal(Criterion.SMOOTHNESS, draws << round));
          }
        });
  }

  private static void persevere(Run run, IntPredicate gains) {
    int fruitless = 0;
    while (fruitless < FRUITLESS_ROUNDS && !run.shouldStop()) {
      fruitless = gains.test(fruitless) ? 0 : fruitless + 1;
    }
  }

  private static Candidate start(
      Construction hoffmann, SearchInstance instance, Run run, int stations) {
    return run.best()
        .filter(best -> run.problem().target().objective() == Objective.SHORTEST_CYCLE)
        .or(() -> hoffmann.shortestCycle(stations, 0, Target.ANY_CYCLE, run))
        .orElseGet(() -> StationIntervals.spread(instance.line(), stations));
  }
}
