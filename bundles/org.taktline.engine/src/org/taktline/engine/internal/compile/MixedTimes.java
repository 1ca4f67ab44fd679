package org.taktline.engine.internal.compile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.taktline.model.Goals;
import org.taktline.model.TaskTimes;
import org.taktline.model.line.Line;
import org.taktline.model.line.Product;
import org.taktline.model.line.Task;

/**
 * The tasks' times for the mix and for each product, all multiplied by the total demand. That keeps
 * a mean such as one third an exact decimal. Such a multiplied time is called weighted here.
 */
final class MixedTimes {
  private final List<Product> products;
  private final BigDecimal totalDemand;

  /** By workload, the mean first, and by task. */
  private final BigDecimal[][] weighted;

  private final BigDecimal resolution;

  MixedTimes(Line line, List<Task> tasks) {
    products = Goals.usesMix(line) ? line.getProducts() : List.of();
    totalDemand =
        products.stream().map(TaskTimes::weight).reduce(BigDecimal::add).orElse(BigDecimal.ONE);
    weighted = new BigDecimal[1 + products.size()][tasks.size()];
    int decimals = 0;
    for (int number = 0; number < tasks.size(); number++) {
      decimals = Math.max(decimals, weigh(tasks.get(number), number));
    }
    resolution = weigh(BigDecimal.ONE.movePointLeft(decimals));
  }

  /** Fills in one task, and gives the most decimals that its times are written with. */
  private int weigh(Task task, int number) {
    if (products.isEmpty()) {
      weighted[0][number] = TaskTimes.own(task).orElse(BigDecimal.ZERO);
      return weighted[0][number].stripTrailingZeros().scale();
    }
    int decimals = 0;
    weighted[0][number] = BigDecimal.ZERO;
    for (int index = 0; index < products.size(); index++) {
      Product product = products.get(index);
      BigDecimal time = TaskTimes.of(task, product).orElse(BigDecimal.ZERO);
      weighted[1 + index][number] = weigh(time);
      weighted[0][number] = weighted[0][number].add(time.multiply(TaskTimes.weight(product)));
      decimals = Math.max(decimals, time.stripTrailingZeros().scale());
    }
    return decimals;
  }

  BigDecimal weigh(BigDecimal time) {
    return time.multiply(totalDemand);
  }

  BigDecimal totalDemand() {
    return totalDemand;
  }

  int workloadCount() {
    return weighted.length;
  }

  String name(int workload) {
    return workload == 0 ? "" : products.get(workload - 1).getName();
  }

  BigDecimal of(int workload, int task) {
    return weighted[workload][task];
  }

  /** The last decimal place that the line's times are written with, weighted. */
  BigDecimal resolution() {
    return resolution;
  }

  /**
   * What some of a task's mean time comes to in a workload; all of it gives the workload's time.
   */
  BigDecimal share(int workload, int task, BigDecimal work) {
    return work.compareTo(weighted[0][task]) == 0
        ? weighted[workload][task]
        : inProportion(workload, task, work);
  }

  /**
   * What a time that is given for the mean (a part's, or a level's) comes to in a workload: the
   * same share of the task, rounded up to the resolution.
   */
  BigDecimal inProportion(int workload, int task, BigDecimal forMean) {
    return scaled(forMean, weighted[workload][task], weighted[0][task], resolution);
  }

  /**
   * The same share of another time for the task, rounded up to the last decimal of that as written.
   */
  BigDecimal shareOf(BigDecimal whole, int task, BigDecimal work, BigDecimal written) {
    BigDecimal step = weigh(BigDecimal.ONE.movePointLeft(written.stripTrailingZeros().scale()));
    return work.compareTo(weighted[0][task]) == 0
        ? whole
        : scaled(work, whole, weighted[0][task], step.min(resolution));
  }

  private static BigDecimal scaled(
      BigDecimal time, BigDecimal to, BigDecimal from, BigDecimal step) {
    if (from.signum() == 0 || from.compareTo(to) == 0) {
      return time;
    }
    return time.multiply(to).divide(from.multiply(step), 0, RoundingMode.CEILING).multiply(step);
  }
}
