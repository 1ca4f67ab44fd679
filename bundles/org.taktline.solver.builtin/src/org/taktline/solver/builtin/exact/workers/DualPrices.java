package org.taktline.solver.builtin.exact.workers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.taktline.solver.builtin.bounds.PackingBounds;
import org.taktline.solver.builtin.bounds.Weighting;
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
    List<DualPrices> each = new ArrayList<>();
    for (Weighting rounded : PackingBounds.strongest(all, instance.cycle, Integer.MAX_VALUE)) {
      double capacity = rounded.capacity();
      int tasks = instance.size();
      each.add(
          byShare(instance, (level, task) -> rounded.weights()[level * tasks + task] / capacity));
    }
    return Collections.max(each, Comparator.comparingDouble(DualPrices::total));
  }

  /** No bound, but a ranking: long tasks are dearer, as they are the ones left over. */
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
    IntFunction<DoubleStream> costs =
        task ->
            instance.ableLevels(task).mapToDouble(at -> instance.costs[at] * share.apply(at, task));
    return of(instance, task -> costs.apply(task).min().orElseThrow());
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
