package org.taktline.solver.heuristics.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.Solver;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.heuristics.local.Placement;
import org.taktline.solver.heuristics.local.StationWindows;
import org.taktline.solver.loads.Assembly;

/** Meets each of the classic goals with passes of a {@link Construction}. */
abstract class ConstructionSolver implements Solver {
  /** The search for the best efficiency ends after so many station counts without gain. */
  private static final int FRUITLESS_COUNTS = 16;

  abstract Construction construction(Assembly line, Settings settings);

  @Override
  public final Capabilities capabilities() {
    return Capabilities.classic().withRestrictions().with(Feature.EACH_PRODUCT);
  }

  @Override
  public final void solve(Problem problem, Run run) {
    construct(construction(Assembly.of(problem), run.settings()), run);
  }

  static void construct(Construction construction, Run run) {
    Problem problem = run.problem();
    int stations = StationWindows.usefulStations(problem);
    Consumer<Placement> offer = placement -> run.offer(placement.toCandidate());
    if (!seeksCycle(problem.target())) {
      construction.fewestStations(problem.target().cycle(), stations).ifPresent(offer);
    } else if (problem.target().objective() == Objective.SHORTEST_CYCLE) {
      construction
          .shortestCycle(stations, (long) run.bound(), cycleToWin(run, stations), run)
          .ifPresent(offer);
    } else {
      int fruitless = 0;
      int count = Math.min(problem.target().minStations(), stations);
      while (count <= stations && fruitless < FRUITLESS_COUNTS && !run.shouldStop()) {
        Optional<Placement> found =
            construction.shortestCycle(count, 0, cycleToWin(run, count), run);
        found.ifPresent(offer);
        fruitless = found.isPresent() ? 0 : fruitless + 1;
        count++;
      }
      if (run.best().isEmpty()) {
        construction.shortestCycle(stations, 0, problem.target().cycle(), run).ifPresent(offer);
      }
    }
  }

  /** The longest cycle at which a balance on these stations beats the run's best. */
  static long cycleToWin(Run run, int stations) {
    Target target = run.problem().target();
    if (!seeksCycle(target) || run.best().isEmpty()) {
      return target.cycle();
    }
    long below = (long) Math.nextDown(run.objective());
    return Math.min(
        target.cycle(),
        target.objective() == Objective.BEST_EFFICIENCY
            ? below / Math.max(stations, target.minStations())
            : below);
  }

  /** Whether a shorter cycle makes a better balance. */
  static boolean seeksCycle(Target target) {
    return target.objective() == Objective.SHORTEST_CYCLE
        || target.objective() == Objective.BEST_EFFICIENCY;
  }
}
