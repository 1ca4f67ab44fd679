package org.taktline.solver.builtin.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Target;
import org.taktline.solver.builtin.construction.StationFiller.Ordering;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.instance.StationIntervals;
import org.taktline.solver.builtin.instance.TaskGraph;

/** Builds balances by passes of {@link StationFiller} under one priority rule. */
final class Construction {
  private static final int BACKTRACKS_PER_STATION = 200;
  private static final int BACKTRACKS_PER_PASS = 50_000;

  /** The first cycle time to try lies this part of the bound above it. */
  private static final int FIRST_STEP_DIVISOR = 64;

  /** Fine ticks are not bisected beyond this part of the cycle time. */
  private static final int RESOLUTION_DIVISOR = 1 << 14;

  private final ContractedInstance line;
  private final boolean thorough;
  private final List<Ordering> orderings = new ArrayList<>();
  private final long work;
  private final long longest;

  private Construction(ContractedInstance line, PriorityRule rule, boolean thorough) {
    this.line = line;
    this.thorough = thorough;
    long most = 0;
    long longestTask = 0;
    for (long[] times : line.workloads()) {
      most = Math.max(most, Arrays.stream(times).sum());
      longestTask = Math.max(longestTask, Arrays.stream(times).max().orElse(0));
    }
    work = most;
    longest = longestTask;
    addOrdering(line.graph(), rule);
    // Pins count stations from the front, so a pass from the back would not know where it is.
    if (thorough && !line.zoning().hasPins()) {
      addOrdering(line.graph().reversed(), rule);
    }
  }

  /** The plain rule, from the front of the line. */
  static Construction byRule(ContractedInstance line, PriorityRule rule) {
    return new Construction(line, rule, false);
  }

  /** The fullest loads, from both ends. */
  static Construction hoffmann(ContractedInstance line) {
    return new Construction(line, PriorityRule.POSITIONAL_WEIGHT, true);
  }

  private void addOrdering(TaskGraph graph, PriorityRule rule) {
    int[] never = new int[line.size()];
    Arrays.fill(never, Integer.MAX_VALUE);
    orderings.add(new Ordering(graph, rule.rank(graph, line.times()), never));
  }

  /** The balance with the fewest stations that the passes find within both limits. */
  Optional<Candidate> fewestStations(long cycle, int stations) {
    return pass(orderingsFor(stations), cycle, stations, true).map(this::toCandidate);
  }

  /**
   * The balance with the shortest cycle that the passes find, by growing steps and then bisection.
   *
   * @param least the shortest cycle worth trying
   * @param most the longest cycle of any use; it is tried first unless it is {@link
   *     Target#ANY_CYCLE}
   */
  Optional<Candidate> shortestCycle(int stations, long least, long most, Run run) {
    List<Ordering> chosen = orderingsFor(stations);
    long low = Math.max(least, Math.max(longest, (work + stations - 1) / stations));
    long high = Math.min(most, work);
    long step = most == Target.ANY_CYCLE ? low / FIRST_STEP_DIVISOR : high - low;
    Optional<int[]> best = Optional.empty();
    while (low <= high && !run.shouldStop()) {
      long cycle = best.isPresent() ? (low + high) / 2 : Math.min(high, low + step);
      Optional<int[]> found = pass(chosen, cycle, stations, false);
      if (found.isPresent()) {
        best = found;
        high =
            Arrays.stream(line.greatestLoads(found.get())).max().orElseThrow()
                - 1
                - cycle / RESOLUTION_DIVISOR;
      } else {
        low = cycle + 1;
        step = 2 * step + 1;
      }
    }
    return best.map(this::toCandidate);
  }

  private Candidate toCandidate(int[] stationOf) {
    return Candidate.of(line.expand(stationOf));
  }

  private Optional<int[]> pass(List<Ordering> chosen, long cycle, int stations, boolean fewest) {
    long expectedStations = 1 + work / Math.max(1, cycle);
    int backtracks =
        thorough
            ? (int) Math.min(BACKTRACKS_PER_STATION, BACKTRACKS_PER_PASS / expectedStations + 1)
            : 0;
    Optional<int[]> best = Optional.empty();
    int limit = stations;
    for (Ordering ordering : chosen) {
      Optional<int[]> found =
          new StationFiller(line, ordering, Math.min(cycle, work)).fill(limit, backtracks);
      if (found.isPresent()) {
        int[] stationOf = found.get();
        int last = Arrays.stream(stationOf).max().orElseThrow();
        if (ordering.graph() != line.graph()) {
          Arrays.setAll(stationOf, task -> last - stationOf[task]);
        }
        best = Optional.of(stationOf);
        limit = last;
        if (!fewest) {
          break;
        }
      }
    }
    return best;
  }

  /** With pins, the task that is due first goes first, and the rule only breaks the ties. */
  private List<Ordering> orderingsFor(int stations) {
    if (!line.zoning().hasPins()) {
      return orderings;
    }
    int[] latest = StationIntervals.latest(line, stations);
    int[] byRule = orderings.get(0).ranking();
    int[] ranking = Indices.sorted(byRule, Comparator.comparingInt(task -> latest[task]));
    return List.of(new Ordering(line.graph(), ranking, latest));
  }
}
