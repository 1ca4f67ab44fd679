package org.taktline.solver.builtin.construction;

import java.util.Optional;
import java.util.function.Consumer;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.Solver;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.support.Limits;
import org.taktline.solver.builtin.instance.ContractedInstance;

/** Meets each of the classic goals with passes of a {@link Construction}. */
abstract class ConstructionSolver implements Solver {
  /** The search for the best efficiency ends after so many station counts without gain. */
  private static final int FRUITLESS_COUNTS = 16;

  abstract Construction construction(ContractedInstance line, Settings settings);

  @Override
  public final Capabilities capabilities() {
    return Capabilities.classic().withRestrictions().with(Feature.EACH_PRODUCT);
  }

  @Override
  public final void solve(Problem problem, Run run) {
    Construction construction = construction(ContractedInstance.of(problem), run.settings());
    int stations = Limits.of(problem).stations();
    Consumer<Candidate> offer = run::offer;
    if (!Limits.seeksCycle(problem.target())) {
      construction.fewestStations(problem.target().cycle(), stations).ifPresent(offer);
    } else if (problem.target().objective() == Objective.SHORTEST_CYCLE) {
      long most = cycleToWin(run, stations);
      construction.shortestCycle(stations, (long) run.bound(), most, run).ifPresent(offer);
    } else {
      int fruitless = 0;
      int count = Math.min(problem.target().minStations(), stations);
      while (count <= stations && fruitless < FRUITLESS_COUNTS && !run.shouldStop()) {
        Optional<Candidate> found =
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

  private static long cycleToWin(Run run, int stations) {
    return Limits.cycleToBeat(run.problem().target(), run.objective(), stations);
  }
}
