package org.taktline.solver.builtin.general;

import java.util.function.BiPredicate;
import java.util.function.ObjIntConsumer;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.solver.builtin.construction.Starts;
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
    long draws = FIRST_DRAWS_PER_TASK * instance.line().size();
    boolean smooths = problem.has(Feature.SMOOTHING);
    Run classic = run.slice((smooths ? CLASSIC_SHARE : 1) * run.secondsLeft());
    persevere(instance, classic, (search, round) -> search.descend(round, draws << round));
    if (smooths) {
      Starts.offerEven(run);
      persevere(
          instance, run, (search, round) -> search.anneal(Criterion.SMOOTHNESS, draws << round));
    }
  }

  private static void persevere(
      SearchInstance instance, Run run, BiPredicate<GeneralSearch, Integer> gains) {
    ObjIntConsumer<GeneralSearch> rounds =
        (search, thread) -> {
          int fruitless = 0;
          while (fruitless < FRUITLESS_ROUNDS && !run.shouldStop()) {
            fruitless = gains.test(search, fruitless) ? 0 : fruitless + 1;
          }
        };
    new GeneralSearch(instance, run).onEachThread(rounds);
  }
}
