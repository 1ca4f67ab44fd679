package org.taktline.solver.heuristics.internal;

import java.util.ArrayList;
import java.util.List;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.solver.heuristics.local.Dice;
import org.taktline.solver.heuristics.local.Levelling;
import org.taktline.solver.loads.Assembly;

/** Variable neighbourhood search for the classic goals, with one seeded search on each thread. */
public final class VnsSolver implements Solver {
  /** The share of the time for the classic goal when smoothing follows. */
  private static final double CLASSIC_SHARE = 0.5;

  @Override
  public Capabilities capabilities() {
    return Capabilities.classic().withRestrictions().with(Feature.EACH_PRODUCT, Feature.SMOOTHING);
  }

  @Override
  public void solve(Problem problem, Run run) {
    Assembly line = Assembly.of(problem);
    if (run.best().isEmpty()) {
      ConstructionSolver.construct(Construction.byRule(line, PriorityRule.POSITIONAL_WEIGHT), run);
    }
    if (run.shouldStop()) {
      return;
    }
    Construction hoffmann = Construction.hoffmann(line);
    ConstructionSolver.construct(hoffmann, run);
    List<Runnable> searches = new ArrayList<>();
    for (int thread = 0; thread < run.settings().threads(); thread++) {
      Dice dice = new Dice(run.settings().seed() + thread);
      searches.add(
          () -> {
            double share = problem.has(Feature.SMOOTHING) ? CLASSIC_SHARE : 1;
            new GoalSearch(hoffmann, run.slice(share * run.secondsLeft(), 1), dice).search();
            if (problem.has(Feature.SMOOTHING)) {
              new Levelling(line, run, dice).search();
            }
          });
    }
    run.inParallel(searches);
  }
}
