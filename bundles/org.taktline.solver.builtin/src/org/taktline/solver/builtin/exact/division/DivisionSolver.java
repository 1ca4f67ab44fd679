package org.taktline.solver.builtin.exact.division;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.builtin.bounds.Relaxation;
import org.taktline.solver.builtin.construction.Starts;
import org.taktline.solver.builtin.instance.DivisionModes;
import org.taktline.solver.builtin.instance.PieceInstance;
import org.taktline.solver.builtin.localsearch.GeneralSearch;
import org.taktline.solver.builtin.localsearch.SearchInstance;

/**
 * The specialist for task division. It takes turns at annealing for the objective, annealing for
 * less penalty, and branch and bound.
 */
public final class DivisionSolver implements Solver {
  private static final double BRANCHING_SECONDS_PER_TURN = 0.05;

  /** The share of the time for each of the classic solves that it starts with, and the most. */
  private static final double START_SHARE = 0.05;

  private static final double START_SECONDS = 1;

  /** Once the objective is proven, the penalty gets this much longer, at most. */
  private static final double PENALTY_SECONDS = 4;

  /** With more choices, branching can finish only once the objective is proven, if at all. */
  private static final int FEW_CHOICES = 24;

  @Override
  public Capabilities capabilities() {
    return Capabilities.classic().withRestrictions().with(Feature.DIVISION, Feature.EACH_PRODUCT);
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return problem.has(Feature.DIVISION) ? Optional.empty() : Optional.of("no task has parts");
  }

  @Override
  public void solve(Problem problem, Run run) {
    DivisionModes modes = new DivisionModes(problem);
    start(modes, run);
    SearchInstance instance = new SearchInstance(problem);
    long choices = IntStream.of(modes.allOpen()).filter(mode -> mode == PieceInstance.OPEN).count();
    ObjIntConsumer<GeneralSearch> turns =
        (search, thread) -> {
          for (int turn = 0; !run.shouldStop() && !run.isObjectiveProven(); turn++) {
            search.takeTurn(turn);
            if (thread == 0 && (choices <= FEW_CHOICES || run.best().isEmpty())) {
              branch(modes, run, turn);
            }
          }
        };
    new GeneralSearch(instance, run).onEachThread(turns);
    Run rest = run.slice(PENALTY_SECONDS, 1);
    GeneralSearch search = new GeneralSearch(instance, rest);
    for (int turn = 0; !rest.shouldStop(); turn++) {
      search.takeTurn(turn);
      branch(modes, rest, turn);
    }
    run.best().ifPresent(search::staffAndOffer);
  }

  /** Balances the line with as little divided as will fit, and bounds it with all divided. */
  private static void start(DivisionModes modes, Run run) {
    Target target = run.problem().target();
    if (target.hasCycle()) {
      long stations = modes.stationBound(target.cycle());
      if (stations > target.maxStations()) {
        run.proveInfeasible();
      } else if (target.objective() == Objective.FEWEST_STATIONS) {
        run.raiseBound(stations);
      }
    }
    double seconds = Math.min(START_SECONDS, run.secondsLeft() * START_SHARE);
    run.construct();
    Starts.Simplified.of(run.problem()).solve(run, seconds).ifPresent(run::offer);
    Relaxation.solve(run, seconds);
  }

  private static void branch(DivisionModes modes, Run run, int turn) {
    // It starts anew each time, so it comes ever more seldom and for ever longer.
    if (!run.shouldStop() && Integer.bitCount(turn + 1) == 1) {
      new ModeBranching(modes, run.slice(BRANCHING_SECONDS_PER_TURN * (turn + 1), 1)).search();
    }
  }
}
