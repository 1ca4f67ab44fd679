package org.taktline.solver.builtin.exact.workers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.taktline.solver.builtin.bounds.PackingBounds;
import org.taktline.solver.builtin.instance.LevelInstance;
import org.taktline.solver.builtin.instance.TaskSets;

/**
 * A price for each task, such that no station's tasks are worth more than its worker costs. The
 * open tasks' prices then bound the cost of the rest of the line.
 *
 * @param byTask the prices
 * @param perTick by level: the most that one tick of its time can be worth
 */
record DualPrices(double[] byTask, double[] perTick) {
  /** Keeps rounding errors from lifting a sum of prices above the true bound. */
  private static final double SAFE_SHARE = 1 - 1e-10;

  /** Each task pays for its share of a station, at the level where that is cheapest. */
  static DualPrices byTime(LevelInstance instance) {
    return byShare(instance, (level, task) -> share(instance, level, task));
  }

  /** The same with the shares rounded by the dual feasible function that brings the most. */
  static DualPrices byPacking(LevelInstance instance) {
    long[] all =
        Arrays.stream(instance.times)
            .flatMapToLong(times -> Arrays.stream(times[0]))
            .map(time -> time > instance.cycle ? 0 : time)
            .toArray();
    return PackingBounds.strongest(all, instance.cycle, Integer.MAX_VALUE).stream()
        .map(
            weighting ->
                byShare(
                    instance,
                    (level, task) ->
                        (double) weighting.weights()[level * instance.size() + task]
                            / weighting.capacity()))
        .max(Comparator.comparingDouble(DualPrices::total))
        .orElseThrow();
  }

  /**
   * No bound, but a guide for the beam: it makes long tasks dearer, as they are the ones left over.
   */
  static DualPrices guide(LevelInstance instance, double surcharge) {
    return byShare(
        instance,
        (level, task) ->
            share(instance, level, task) * (1 + surcharge * share(instance, level, task)));
  }

  private static double share(LevelInstance instance, int level, int task) {
    return (double) instance.times[level][0][task] / Math.max(1, instance.cycle);
  }

  private static DualPrices byShare(
      LevelInstance instance, BiFunction<Integer, Integer, Double> share) {
    return of(
        instance,
        task ->
            instance
                .ableLevels(task)
                .mapToDouble(level -> instance.costs[level] * share.apply(level, task))
                .min()
                .orElseThrow());
  }

  static DualPrices of(LevelInstance instance, IntToDoubleFunction price) {
    double[] byTask = new double[instance.size()];
    Arrays.setAll(byTask, task -> SAFE_SHARE * price.applyAsDouble(task));
    double[] perTick = new double[instance.levels()];
    for (int level = 0; level < perTick.length; level++) {
      for (int task = 0; task < byTask.length; task++) {
        if (instance.canDo(level, task) && byTask[task] > 0) {
          perTick[level] = Math.max(perTick[level], byTask[task] / instance.times[level][0][task]);
        }
      }
    }
    return new DualPrices(byTask, perTick);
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
