package org.taktline.solver.division.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.heuristics.local.Dice;

/**
 * The native method for task division. It takes turns at annealing for the objective, annealing for
 * less penalty, and branch and bound.
 */
public final class DivisionSolver implements Solver {
  private static final long MOVES_PER_TASK = 4_000;
  private static final double BRANCHING_SECONDS_PER_TURN = 0.05;

  /** The share of the time for each of the classic solves that it starts with, and the most. */
  private static final double START_SHARE = 0.05;

  private static final double START_SECONDS = 1;

  /** Once the objective is proven, the penalty gets this much longer, at most. */
  private static final double PENALTY_SECONDS = 4;

  /**
   * With more choices than this, branching can finish only once the objective is proven, if at all.
   */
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
    Ways ways = new Ways(problem);
    Squeeze squeeze = new Squeeze(problem, ways, new Dice(run.settings().seed()));
    start(problem, ways, run);
    int turn = 0;
    for (; !run.shouldStop() && !run.isObjectiveProven(); turn++) {
      long moves = moves(problem, turn);
      long seed = run.settings().seed() + (long) turn * run.settings().threads();
      run.inParallel(
          IntStream.range(0, run.settings().threads())
              .<Runnable>mapToObj(
                  thread ->
                      () ->
                          new Squeeze(problem, ways, new Dice(seed + thread)).objective(run, moves))
              .toList());
      squeeze.penalty(run, moves / 8);
      if (run.best().isEmpty() || choices(problem, ways) <= FEW_CHOICES) {
        branch(ways, run, turn);
      }
    }
    Run rest = run.slice(PENALTY_SECONDS, 1);
    for (turn = 0; !rest.shouldStop(); turn++) {
      squeeze.penalty(rest, moves(problem, turn));
      branch(ways, rest, turn);
    }
    squeeze.join(run);
  }

  /**
   * Balances the line with as little divided as will fit, and bounds it with everything divided.
   */
  private static void start(Problem problem, Ways ways, Run run) {
    Target target = problem.target();
    if (target.hasCycle()) {
      long stations = ways.stationBound(target.cycle());
      if (stations > target.maxStations()) {
        run.proveInfeasible();
      } else if (target.objective() == Objective.FEWEST_STATIONS) {
        run.raiseBound(stations);
      }
    }
    double seconds = Math.min(START_SECONDS, run.secondsLeft() * START_SHARE);
    if (run.best().isEmpty()) {
      PieceLine least = new PieceLine(problem, ways, new int[problem.taskCount()]);
      Run classic = run.nested(least.toProblem(target), run.secondsLeft(), 1);
      classic.construct();
      classic.slice(seconds, 1).delegate("search");
      classic.best().map(least::toCandidate).ifPresent(run::offer);
    }
    new Branching(ways, run.slice(seconds, 1)).raiseBound();
  }

  /**
   * Most annealings are short and a few longer, as a fresh start gains more than a slow cooling.
   */
  private static long moves(Problem problem, int turn) {
    long perTask = Math.min(MOVES_PER_TASK, (long) problem.taskCount() * problem.taskCount());
    return perTask * problem.taskCount() * (1 + Integer.numberOfTrailingZeros(turn + 1));
  }

  private static long choices(Problem problem, Ways ways) {
    return IntStream.range(0, problem.taskCount()).filter(task -> ways.of(task).size() > 1).count();
  }

  private static void branch(Ways ways, Run run, int turn) {
    // It starts anew each time, so it comes ever more seldom and for ever longer.
    if (!run.shouldStop() && Integer.bitCount(turn + 1) == 1) {
      new Branching(ways, run.slice(BRANCHING_SECONDS_PER_TURN * (turn + 1), 1)).search();
    }
  }
}
