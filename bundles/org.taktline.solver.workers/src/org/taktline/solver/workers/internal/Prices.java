package org.taktline.solver.workers.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.taktline.solver.loads.PackingBounds;
import org.taktline.solver.loads.TaskSets;

/**
 * A price for each task, such that no station's tasks are worth more than its worker costs. The
 * open tasks' prices then bound the cost of the rest of the line.
 *
 * @param byTask the prices
 * @param perTick by level: the most that one tick of its time can be worth
 */
record Prices(double[] byTask, double[] perTick) {
  /** Keeps rounding errors from lifting a sum of prices above the true bound. */
  private static final double SAFE_SHARE = 1 - 1e-10;

  /** Each task pays for its share of a station, at the level where that is cheapest. */
  static Prices byTime(StaffedLine staffed) {
    return byShare(staffed, (level, task) -> share(staffed, level, task));
  }

  /** The same with the shares rounded by the dual feasible function that brings the most. */
  static Prices byPacking(StaffedLine staffed) {
    long[] all =
        Arrays.stream(staffed.times)
            .flatMapToLong(times -> Arrays.stream(times[0]))
            .map(time -> time > staffed.cycle ? 0 : time)
            .toArray();
    return PackingBounds.strongest(all, staffed.cycle, Integer.MAX_VALUE).stream()
        .map(
            weighting ->
                byShare(
                    staffed,
                    (level, task) ->
                        (double) weighting.weights()[level * staffed.size() + task]
                            / weighting.capacity()))
        .max(Comparator.comparingDouble(Prices::total))
        .orElseThrow();
  }

  /**
   * No bound, but a guide for the beam: it makes long tasks dearer, as they are the ones left over.
   */
  static Prices guide(StaffedLine staffed, double surcharge) {
    return byShare(
        staffed,
        (level, task) ->
            share(staffed, level, task) * (1 + surcharge * share(staffed, level, task)));
  }

  private static double share(StaffedLine staffed, int level, int task) {
    return (double) staffed.times[level][0][task] / Math.max(1, staffed.cycle);
  }

  private static Prices byShare(StaffedLine staffed, BiFunction<Integer, Integer, Double> share) {
    return of(
        staffed,
        task ->
            staffed
                .ableLevels(task)
                .mapToDouble(level -> staffed.costs[level] * share.apply(level, task))
                .min()
                .orElseThrow());
  }

  static Prices of(StaffedLine staffed, IntToDoubleFunction price) {
    double[] byTask = new double[staffed.size()];
    Arrays.setAll(byTask, task -> SAFE_SHARE * price.applyAsDouble(task));
    double[] perTick = new double[staffed.levels()];
    for (int level = 0; level < perTick.length; level++) {
      for (int task = 0; task < byTask.length; task++) {
        if (staffed.canDo(level, task) && byTask[task] > 0) {
          perTick[level] = Math.max(perTick[level], byTask[task] / staffed.times[level][0][task]);
        }
      }
    }
    return new Prices(byTask, perTick);
  }

  double total() {
    return Arrays.stream(byTask).sum();
  }

  /** The worth of the tasks that are not in the set. */
  double ofOpen(long[] done) {
    double sum = 0;
    for (int task = 0; task < byTask.length; task++) {
      sum += TaskSets.contains(done, task) ? 0 : byTask[task];
    }
    return sum;
  }

  double of(int[] tasks, int count) {
    double sum = 0;
    for (int index = 0; index < count; index++) {
      sum += byTask[tasks[index]];
    }
    return sum;
  }

  /** A time below which no load of the level is worth this much. */
  long timeFor(double worth, int level) {
    return worth <= 0 ? 0 : (long) (worth * SAFE_SHARE / perTick[level]);
  }
}
