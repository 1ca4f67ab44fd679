package org.taktline.solver.builtin.exact.workers;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.instance.LevelInstance;
import org.taktline.solver.builtin.instance.TaskSets;

/**
 * Whether a budget buys whole workers enough for some work. For each level k, the tasks that no
 * level after k can do must fit the stations of levels up to k. On a short line, where one station
 * more or less counts, that says much more than any prices.
 */
final class HeadCountBound {
  private static final double SLACK = 1e-9;

  private final long[] costs;

  /** By k and task: its quickest time, or 0 if a later level can do it. */
  private final double[][] weights;

  /** By k and level: the most weight that one station can hold. */
  private final double[][] capacities;

  HeadCountBound(LevelInstance instance) {
    costs = instance.costs;
    weights = new double[costs.length][instance.size()];
    capacities = new double[costs.length][costs.length];
    for (int task = 0; task < instance.size(); task++) {
      long quickest = instance.ableTimes(task).min().orElseThrow();
      for (int k = instance.ableLevels(task).max().orElseThrow(); k < costs.length; k++) {
        weights[k][task] = quickest;
      }
    }
    for (int k = 0; k < costs.length; k++) {
      for (int level = 0; level <= k; level++) {
        capacities[k][level] = capacity(instance, weights[k], level);
      }
    }
  }

  /** The fractional knapsack. */
  private static double capacity(LevelInstance instance, double[] weights, int level) {
    long[] times = instance.times[level][0];
    IntStream able =
        IntStream.range(0, times.length)
            .filter(task -> weights[task] > 0 && instance.canDo(level, task));
    int[] densestFirst =
        Indices.sorted(
            able.toArray(), Comparator.comparingDouble(task -> times[task] / weights[task]));
    double room = instance.cycle;
    double held = 0;
    for (int task : densestFirst) {
      double taken = Math.min(room, times[task]);
      held += weights[task] * taken / times[task];
      room -= taken;
    }
    return held * (1 + SLACK);
  }

  /** The weights of the tasks that are not in the set, by k. */
  double[] open(long[] done) {
    double[] needs = new double[costs.length];
    for (int k = 0; k < needs.length; k++) {
      for (int task = 0; task < weights[k].length; task++) {
        needs[k] += TaskSets.contains(done, task) ? 0 : weights[k][task];
      }
    }
    return needs;
  }

  /** Those weights less a load's. */
  double[] without(double[] open, int[] tasks, int count) {
    double[] needs = open.clone();
    for (int k = 0; k < needs.length; k++) {
      for (int index = 0; index < count; index++) {
        needs[k] -= weights[k][tasks[index]];
      }
    }
    return needs;
  }

  /** False only if this many steps prove that no workers of this cost or less will do. */
  boolean mayAfford(double[] needs, double budget, int steps) {
    return new Hiring(needs, steps).hire(0, budget);
  }

  /** The least cost, from a known bound up to a known sufficient one, that is not ruled out. */
  long leastCost(double[] needs, long bound, long enough, int steps) {
    long low = bound;
    long high = enough;
    while (low < high) {
      long middle = (low + high) / 2;
      if (mayAfford(needs, middle, steps)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Tries each head count for one level after the other. */
  private final class Hiring {
    private final double[] needs;
    private final long[] heads = new long[costs.length];
    private int stepsLeft;

    Hiring(double[] needs, int steps) {
      this.needs = needs;
      stepsLeft = steps;
    }

    boolean hire(int level, double budget) {
      if (level == costs.length || stepsLeft-- <= 0) {
        return true;
      }
      double fewest = headsFor(level, level);
      double most = fewest;
      for (int k = level + 1; k < costs.length; k++) {
        most = capacities[k][level] > 0 ? Math.max(most, headsFor(k, level)) : most;
      }
      for (double count = fewest; count <= most && count * costs[level] <= budget; count++) {
        heads[level] = (long) count;
        if (hire(level + 1, budget - count * costs[level])) {
          return true;
        }
      }
      return false;
    }

    /**
     * The workers of a level for what the earlier levels leave of a need; no number if none will
     * do.
     */
    private double headsFor(int k, int level) {
      double left = needs[k];
      for (int earlier = 0; earlier < level; earlier++) {
        left -= heads[earlier] * capacities[k][earlier];
      }
      if (left <= 0) {
        return 0;
      }
      return capacities[k][level] > 0 ? Math.ceil(left / capacities[k][level]) : Double.NaN;
    }
  }
}
