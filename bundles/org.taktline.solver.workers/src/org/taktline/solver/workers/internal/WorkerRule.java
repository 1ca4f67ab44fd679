package org.taktline.solver.workers.internal;

import java.util.List;
import java.util.stream.IntStream;

/** The three rules that pick a station's level, once each level has filled it on trial. */
enum WorkerRule {
  /** The least cost of this station and of the open tasks that belong to the other levels. */
  CRIT1,
  /** The least cost for each task. */
  CRIT2,
  /** The most work for the cost. The paper prints the least, by a slip. */
  CRIT3;

  /**
   * The lower the better.
   *
   * @param openWork by level: the time of the open tasks for which it is the least skilled that
   *     will do
   */
  double rate(StaffedLine staffed, int level, List<Integer> load, long[] openWork) {
    double cost = staffed.costs[level];
    return switch (this) {
      case CRIT1 ->
          cost
              + IntStream.range(0, openWork.length)
                  .filter(other -> other != level)
                  .mapToDouble(
                      other ->
                          staffed.costs[other]
                              * Math.ceil((double) openWork[other] / Math.max(1, staffed.cycle)))
                  .sum();
      case CRIT2 -> cost / load.size();
      case CRIT3 ->
          -load.stream().mapToLong(task -> staffed.times[level][0][task]).sum()
              / Math.max(cost, Double.MIN_NORMAL);
    };
  }
}
