package org.taktline.core.problem;

import java.util.Arrays;

/**
 * The times behind one kind of station load: the mean of the mix, or one product's.
 *
 * @param product the product's name, or empty for the mean
 * @param levelTimes by level and task; there is one level if the problem has no workers
 * @param partTimes by task and part, with the penalty, at level 0; empty if no task can be divided
 */
public record Workload(String product, long[][] levelTimes, long[][] partTimes) {
  /** The time of a task at a level that cannot do it. It exceeds any cycle. Do not add it up. */
  public static final long NEVER = Long.MAX_VALUE / 4;

  /** The workload of a line with no products, levels or parts. */
  public static Workload of(long... times) {
    return new Workload("", new long[][] {times}, new long[0][]);
  }

  /** The times of the whole tasks, at level 0. */
  public long[] times() {
    return levelTimes[0];
  }

  /** A new array of each task's time at its quickest level. */
  public long[] quickestTimes() {
    long[] quickest = times().clone();
    for (long[] times : levelTimes) {
      Arrays.setAll(quickest, task -> Math.min(quickest[task], times[task]));
    }
    return quickest;
  }

  /**
   * The time of a task at a level, or of one of its parts at level 0; {@code part} may be {@link
   * Piece#WHOLE}. {@link Problem#time} also knows parts at other levels.
   */
  public long time(int task, int part, int level) {
    return part == Piece.WHOLE ? levelTimes[level][task] : partTimes[task][part];
  }
}
