package org.taktline.solver.builtin.construction;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.taktline.solver.builtin.instance.LevelInstance;

/** The three rules that pick a station's level, once each level has filled it on trial. */
enum WorkerRule {
  /** The least cost of this station and of the open tasks that belong to the other levels. */
  CRIT1,
  /** The least cost for each task. */
  CRIT2,
  /** The most work for the cost. Campana and Moreira print the least, by a slip. */
  CRIT3;

  /**
   * The lower the better.
   *
   * @param openWork by level: the time of the open tasks for which it is the least skilled that
   *     will do
   */
  double rate(LevelInstance instance, int level, List<Integer> load, long[] openWork) {
    double cost = instance.costs[level];
    double cycle = Math.max(1, instance.cycle);
    IntToDoubleFunction ofOthers =
        other -> other == level ? 0 : instance.costs[other] * Math.ceil(openWork[other] / cycle);
    return switch (this) {
      case CRIT1 -> cost + IntStream.range(0, openWork.length).mapToDouble(ofOthers).sum();
      case CRIT2 -> cost / load.size();
      case CRIT3 ->
          -load.stream().mapToLong(task -> instance.times[level][0][task]).sum()
              / Math.max(cost, Double.MIN_NORMAL);
    };
  }
}
