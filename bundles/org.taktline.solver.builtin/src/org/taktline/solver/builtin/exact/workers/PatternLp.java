package org.taktline.solver.builtin.exact.workers;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taktline.solver.builtin.bounds.Simplex;
import org.taktline.solver.builtin.bounds.Simplex.Column;
import org.taktline.solver.builtin.instance.LevelInstance;

/**
 * Dual prices from the linear programme of Gilmore and Gomory (1961), with a kind of bin for each
 * level and no precedences. They matter where a station holds only a few tasks. An exact knapsack
 * scales them, so they are valid however far the simplex method got.
 */
final class PatternLp {
  private static final int MOST_TASKS = 300;
  private static final int MOST_TASKS_PER_STATION = 5;

  /** Finer times are rounded down to this many parts of the cycle, which keeps the prices valid. */
  private static final int MOST_ROOM = 1_000;

  private static final int PIVOTS_PER_TASK = 60;

  /** Pricing looks at a blend of the best prices so far and the simplex's, which swing wildly. */
  private static final double STEADINESS = 0.7;

  private final LevelInstance instance;
  private final int room;
  private final double dearest;
  private final Simplex simplex;

  /** By item and room: the greatest worth of the items before it. */
  private final double[][] worth;

  /** The best valid prices so far, as shares of the dearest level's cost. */
  private double[] best;

  private PatternLp(LevelInstance instance, DualPrices start) {
    this.instance = instance;
    room = (int) Math.min(instance.cycle, MOST_ROOM);
    dearest = Arrays.stream(instance.costs).max().orElseThrow();
    simplex = new Simplex(instance.size());
    worth = new double[instance.size() + 1][room + 1];
    best = Arrays.stream(start.byTask()).map(price -> price / dearest).toArray();
  }

  /**
   * Prices that are worth at least as much as the given ones; none if the line is not of that kind.
   */
  static Optional<DualPrices> improve(
      LevelInstance instance, DualPrices start, BooleanSupplier stop) {
    double stations = start.total() / Arrays.stream(instance.costs).average().orElseThrow();
    if (instance.size() > MOST_TASKS || !(instance.size() <= MOST_TASKS_PER_STATION * stations)) {
      return Optional.empty();
    }
    PatternLp programme = new PatternLp(instance, start);
    programme.solve(stop);
    return Optional.of(DualPrices.of(instance, task -> programme.best[task] * programme.dearest));
  }

  private void solve(BooleanSupplier stop) {
    int tasks = instance.size();
    for (int task = 0; task < tasks; task++) {
      simplex.add(new Column(0, new int[] {task}, new double[] {-1}));
    }
    simplex.setDemand(IntStream.generate(() -> 1).limit(tasks).toArray());
    for (int pivots = PIVOTS_PER_TASK * tasks; pivots > 0 && !stop.getAsBoolean(); pivots--) {
      if (!simplex.primalPivot()) {
        simplex.tidy(2 * tasks, 10 * tasks);
        if (!price(STEADINESS) && !price(0)) {
          return;
        }
      }
    }
  }

  /** Adds the patterns that would lower the cost, and tells whether there were any. */
  private boolean price(double steadiness) {
    double[] prices = new double[best.length];
    Arrays.setAll(
        prices,
        task -> Math.max(0, steadiness * best[task] + (1 - steadiness) * simplex.prices()[task]));
    double overworth = 1;
    boolean added = false;
    for (int level = 0; level < instance.levels(); level++) {
      double cost = instance.costs[level] / dearest;
      double most = pack(level, prices);
      overworth = most > cost ? Math.max(overworth, most / cost) : overworth;
      added |= addPatterns(level, prices, cost);
    }
    double scale = 1 / overworth;
    if (scale * Arrays.stream(prices).sum() > Arrays.stream(best).sum()) {
      best = Arrays.stream(prices).map(price -> scale * price).toArray();
    }
    return added;
  }

  /** Fills the knapsack's table for a level, and gives the greatest worth of a station. */
  private double pack(int level, double[] prices) {
    for (int task = 0; task < prices.length; task++) {
      double[] without = worth[task];
      double[] with = worth[task + 1];
      System.arraycopy(without, 0, with, 0, room + 1);
      int size = size(level, task);
      for (int left = size; left <= room; left++) {
        with[left] = Math.max(without[left], without[left - size] + prices[task]);
      }
    }
    return worth[prices.length][room];
  }

  /** For each task, the best station in which it is the last. */
  private boolean addPatterns(int level, double[] prices, double cost) {
    boolean added = false;
    for (int last = 0; last < prices.length; last++) {
      int left = room - size(level, last);
      if (left >= 0 && prices[last] + worth[last][left] > cost) {
        int[] tasks = pattern(level, last, left);
        if (Arrays.stream(tasks).mapToDouble(task -> simplex.prices()[task]).sum()
            > cost + 100 * Simplex.TOLERANCE) {
          simplex.add(
              new Column(
                  cost, tasks, DoubleStream.generate(() -> 1).limit(tasks.length).toArray()));
          added = true;
        }
      }
    }
    return added;
  }

  private int[] pattern(int level, int last, int roomBefore) {
    IntStream.Builder tasks = IntStream.builder().add(last);
    int left = roomBefore;
    for (int task = last - 1; task >= 0; task--) {
      if (worth[task + 1][left] != worth[task][left]) {
        tasks.add(task);
        left -= size(level, task);
      }
    }
    return tasks.build().toArray();
  }

  private int size(int level, int task) {
    return instance.canDo(level, task)
        ? (int) (instance.times[level][0][task] * room / instance.cycle)
        : room + 1;
  }
}
