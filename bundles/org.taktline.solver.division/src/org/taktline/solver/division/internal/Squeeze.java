package org.taktline.solver.division.internal;

import java.util.Arrays;
import java.util.List;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.verify.Loads;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.heuristics.local.Dice;
import org.taktline.solver.loads.Assembly;

/** Presses a run's best balance into a tighter frame, or to less penalty, by annealing. */
final class Squeeze {
  /** Temperatures, as shares of a task's mean time. */
  private static final double MELTING = 0.08;

  private static final double WARM = 0.03;

  private static final double COLDEST = 0.008;

  /** What a tick of penalty costs while the objective is sought, and once it is the goal itself. */
  private static final double SLIGHT_WEIGHT = 0.1;

  private static final double FULL_WEIGHT = 0.3;

  private static final int SHORT_LINE = 300;

  private final Problem problem;
  private final Ways ways;
  private final Assembly line;
  private final Dice dice;
  private final double meanTime;

  Squeeze(Problem problem, Ways ways, Dice dice) {
    this.problem = problem;
    this.ways = ways;
    this.dice = dice;
    line = Assembly.of(problem);
    meanTime = Math.max(1, Arrays.stream(problem.times()).average().orElseThrow());
  }

  /** Lowers the objective for as long as an annealing of this length does. */
  void objective(Run run, long moves) {
    boolean gained = true;
    while (gained && run.best().isPresent() && !run.isObjectiveProven() && !run.shouldStop()) {
      // Large steps while the gap is wide, as a cycle time may be millions of ticks above its best.
      double step =
          problem.target().hasCycle()
              ? 1
              : Math.ceil((run.objective() - run.bound()) * Math.pow(0.5, 1 + 6 * dice.fraction()));
      List<Target> frames = Frames.upTo(problem, run.objective() - step);
      gained =
          !frames.isEmpty()
              && press(run, frames.get(dice.below(frames.size())), moves, Double.POSITIVE_INFINITY);
    }
  }

  /** The same for the penalty, at the objective that has been reached. */
  void penalty(Run run, long moves) {
    boolean gained = run.best().isPresent();
    while (gained && !run.shouldStop()) {
      Candidate best = run.best().orElseThrow();
      double penalty = Verifier.score(problem, best).tieBreaks().get(0);
      gained = penalty > 0 && press(run, frameOf(best), moves, penalty);
    }
  }

  /** Offers the run's best balance with every task whole that there is room for. */
  void join(Run run) {
    run.best().ifPresent(best -> offerJoined(run, floor(best, frameOf(best))));
  }

  private Target frameOf(Candidate best) {
    Loads loads = new Loads(problem, best);
    return Target.feasibility(
        problem.target().hasCycle() ? problem.target().cycle() : loads.slowest(),
        loads.stationCount());
  }

  private boolean press(Run run, Target frame, long moves, double penaltyToBeat) {
    Floor floor = floor(run.best().orElseThrow(), frame);
    Annealing annealing =
        new Annealing(floor, dice, Double.isFinite(penaltyToBeat) ? FULL_WEIGHT : SLIGHT_WEIGHT);
    double cold = meanTime * COLDEST;
    // Melting frees a short line from a poor arrangement, but a long one would not set again in
    // time.
    boolean melts = problem.taskCount() <= SHORT_LINE && !Double.isFinite(penaltyToBeat);
    boolean reached =
        melts && annealing.cool(meanTime * MELTING, cold, moves / 3, penaltyToBeat, run::shouldStop)
            || annealing.cool(meanTime * WARM, cold, moves, penaltyToBeat, run::shouldStop);
    return reached && offerJoined(run, floor);
  }

  private boolean offerJoined(Run run, Floor floor) {
    new Annealing(floor, dice, 0).joinWhereRoomIs();
    return floor.excess() == 0 && run.offer(floor.toCandidate());
  }

  /**
   * The balance on the frame's stations. Where those are fewer, neighbours at a random place are
   * merged.
   */
  private Floor floor(Candidate balance, Target frame) {
    Floor floor = new Floor(problem, line, ways, frame);
    int lost = Math.max(0, balance.stationCount() - floor.stations);
    int seam = dice.below(floor.stations);
    floor.copy(balance, station -> station <= seam ? station : Math.max(seam, station - lost));
    return floor;
  }
}
