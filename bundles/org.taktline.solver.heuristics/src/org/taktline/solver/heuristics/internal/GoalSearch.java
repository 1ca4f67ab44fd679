package org.taktline.solver.heuristics.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Target;
import org.taktline.solver.heuristics.local.Dice;
import org.taktline.solver.heuristics.local.LocalSearch;
import org.taktline.solver.heuristics.local.Overload;
import org.taktline.solver.heuristics.local.Placement;
import org.taktline.solver.heuristics.local.StationWindows;
import org.taktline.solver.loads.Assembly;

/**
 * Improves a classic goal by local search. It fixes a station count and a cycle time that would
 * beat the best balance, and searches until no load exceeds that time. What fails is tried again
 * with twice the patience.
 */
final class GoalSearch {
  private static final long FIRST_PATIENCE_PER_TASK = 100;

  /** It gives up after this many rounds in a row without gain. */
  private static final int FRUITLESS_ROUNDS = 9;

  /** The most station counts to search for the best efficiency. */
  private static final int MOST_COUNTS = 12;

  /** A first try at a shorter cycle aims to close this part of the gap to the bound. */
  private static final int GAP_DIVISOR = 4;

  private final Construction construction;
  private final Assembly line;
  private final Run run;
  private final Target target;
  private final Dice dice;

  /** Where the search has got to, by station count. */
  private final Map<Integer, Optional<Placement>> placements = new HashMap<>();

  GoalSearch(Construction construction, Run run, Dice dice) {
    this.construction = construction;
    this.run = run;
    this.dice = dice;
    line = construction.line();
    target = run.problem().target();
  }

  void search() {
    int fruitless = 0;
    while (fruitless < FRUITLESS_ROUNDS && !isOver()) {
      double before = run.objective();
      List<Integer> counts = promisingCounts(fruitless);
      placements.keySet().retainAll(counts);
      for (int stations : counts) {
        if (isOver()) {
          return;
        }
        long patience = FIRST_PATIENCE_PER_TASK * line.size() << fruitless;
        placements
            .computeIfAbsent(stations, this::start)
            .ifPresent(placement -> shorten(placement, patience));
      }
      fruitless = run.objective() < before ? 0 : fruitless + 1;
    }
  }

  private boolean isOver() {
    return run.shouldStop() || run.isObjectiveProven();
  }

  private List<Integer> promisingCounts(int fruitless) {
    int most = StationWindows.usefulStations(run.problem());
    if (target.objective() == Objective.FEWEST_STATIONS) {
      long roomy = (long) run.bound() + ((long) run.bound() << fruitless) / GAP_DIVISOR + fruitless;
      return List.of((int) Math.min(most, run.best().isPresent() ? run.objective() - 1 : roomy));
    }
    if (run.best().isEmpty()) {
      return List.of(most);
    }
    return IntStream.rangeClosed(Math.min(target.minStations(), most), most)
        .filter(
            count -> construction.leastCycle(count) <= ConstructionSolver.cycleToWin(run, count))
        .limit(MOST_COUNTS)
        .boxed()
        .toList();
  }

  private Optional<Placement> start(int stations) {
    if (target.objective() == Objective.SHORTEST_CYCLE) {
      Optional<Candidate> best = run.best().filter(balance -> balance.stationCount() <= stations);
      if (best.isPresent()) {
        return Optional.of(Placement.of(line, stations, best.get()));
      }
    }
    return construction
        .shortestCycle(stations, 0, Target.ANY_CYCLE, run)
        .or(() -> Placement.spread(line, stations));
  }

  /** Aims at ever shorter cycles while it meets them, and then at ever smaller steps. */
  private void shorten(Placement placement, long patience) {
    long step = Long.MAX_VALUE;
    while (!isOver()) {
      long least = construction.leastCycle(placement.stations());
      long winning = ConstructionSolver.cycleToWin(run, placement.stations());
      if (winning < least) {
        return;
      }
      winning = Math.min(winning, placement.slowest());
      step =
          !ConstructionSolver.seeksCycle(target)
              ? 0
              : Math.min(step, (winning - least) / GAP_DIVISOR);
      LocalSearch search =
          new LocalSearch(
                  placement, new Overload(line.workloads(), winning - step), dice, this::isOver)
              .until(0);
      search.shakeAndDescend(patience);
      if (search.isValid() && placement.slowest() <= winning) {
        if (!run.offer(placement.toCandidate()) || !ConstructionSolver.seeksCycle(target)) {
          return;
        }
      } else if (step == 0) {
        return;
      }
      step = search.hasArrived() ? step : step / GAP_DIVISOR;
    }
  }
}
