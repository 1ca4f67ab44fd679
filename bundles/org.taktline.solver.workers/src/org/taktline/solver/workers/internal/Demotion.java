package org.taktline.solver.workers.internal;

import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.solver.heuristics.local.Dice;
import org.taktline.solver.heuristics.local.LocalSearch;
import org.taktline.solver.heuristics.local.Placement;
import org.taktline.solver.heuristics.local.StationCost;

/**
 * Local search on a run's best balance. A station costs what its cheapest fitting worker does, and
 * a little less the nearer it is to a cheaper one, which draws work away until that one will do.
 */
final class Demotion extends StationCost {
  private static final long DRAWS_PER_TASK = 1_000;

  /** The share of the next saving that a station is granted for nearly reaching it. */
  private static final double LURE = 0.5;

  private final StaffedLine staffed;
  private final int workloads;
  private final double dearest;

  private Demotion(StaffedLine staffed) {
    super(amounts(staffed));
    this.staffed = staffed;
    workloads = staffed.problem.workloads().size();
    dearest = Arrays.stream(staffed.costs).max().orElseThrow();
  }

  /** The times by level and workload, and last a one for each task, to count them. */
  private static long[][] amounts(StaffedLine staffed) {
    long[] ones = LongStream.generate(() -> 1).limit(staffed.size()).toArray();
    return Stream.concat(Arrays.stream(staffed.times).flatMap(Arrays::stream), Stream.of(ones))
        .toArray(long[][]::new);
  }

  /** Offers the result of one annealing. */
  static void improve(StaffedLine staffed, Run run, Dice dice) {
    Candidate best = run.best().orElseThrow();
    Placement placement = Placement.of(staffed.line, best.stationCount(), best);
    Demotion cost = new Demotion(staffed);
    double hot = Math.max(1, cost.dearest) * 0.02;
    new LocalSearch(placement, cost, dice, run::shouldStop)
        .anneal(hot, hot / 20, DRAWS_PER_TASK * staffed.size());
    staffed.staffed(placement.toArray()).ifPresent(run::offer);
  }

  @Override
  protected double costOf(int station, double[] sums) {
    if (sums[sums.length - 1] == 0) {
      return 0;
    }
    double cost = Double.POSITIVE_INFINITY;
    double leastFill = Double.POSITIVE_INFINITY;
    for (int level = 0; level < staffed.levels(); level++) {
      double fill = fill(sums, level);
      cost = fill <= 1 ? Math.min(cost, staffed.costs[level]) : cost;
      leastFill = Math.min(leastFill, fill);
    }
    // Concave in the fill, so that emptying one station pays even while another fills up.
    return leastFill > 1
        ? 2 * (1 + dearest) * leastFill
        : cost * (1 - LURE * (1 - leastFill) * (1 - leastFill));
  }

  @Override
  protected boolean fits(int station, double[] sums) {
    for (int level = 0; level < staffed.levels(); level++) {
      if (fill(sums, level) <= 1) {
        return true;
      }
    }
    return false;
  }

  private double fill(double[] sums, int level) {
    double most = 0;
    for (int workload = 0; workload < workloads; workload++) {
      most = Math.max(most, sums[level * workloads + workload]);
    }
    return most == 0 ? 0 : most / Math.max(0.5, staffed.cycle);
  }
}
