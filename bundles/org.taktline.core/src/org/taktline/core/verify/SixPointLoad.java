package org.taktline.core.verify;

import java.util.Arrays;
import org.taktline.core.problem.Uncertainty.SixPoint;

/**
 * The distribution of a sum of six-point times, by convolution on a grid.
 *
 * <p>It is exact when the grid can be as fine as the ticks. Otherwise each outcome is shared
 * between its two neighbouring cells, which keeps the mean and can only overstate the excess, by
 * little.
 */
final class SixPointLoad {
  /** Cells times tasks for a whole line, which keeps its convolutions within a second or so. */
  private static final long EFFORT = 40_000_000;

  private static final long FEWEST_CELLS = 1 << 10;
  private static final long MOST_CELLS = 1 << 20;

  private SixPointLoad() {}

  static long exactTicks(int tasksInLine) {
    return Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, EFFORT / tasksInLine))
        / (SixPoint.POINTS - 1);
  }

  static LoadDistribution of(long[] times, int tasksInLine) {
    long total = Arrays.stream(times).sum();
    double ticksPerCell = Math.max(1, (double) total / exactTicks(tasksInLine));
    double[] chances = {1};
    for (long time : Arrays.stream(times).sorted().toArray()) {
      chances = add(chances, time / ticksPerCell);
    }
    double[] values = new double[chances.length];
    Arrays.setAll(values, cell -> SixPoint.LOWEST * total + SixPoint.STEP * ticksPerCell * cell);
    return new DiscreteLoad(values, chances);
  }

  private static double[] add(double[] chances, double cellsPerStep) {
    double[] sum =
        new double[chances.length + (int) Math.ceil(cellsPerStep * (SixPoint.POINTS - 1))];
    for (int point = 0; point < SixPoint.POINTS; point++) {
      int shift = (int) (point * cellsPerStep);
      double upperShare = point * cellsPerStep - shift;
      addShifted(sum, chances, shift, (1 - upperShare) / SixPoint.POINTS);
      if (upperShare > 0) {
        addShifted(sum, chances, shift + 1, upperShare / SixPoint.POINTS);
      }
    }
    return sum;
  }

  private static void addShifted(double[] sum, double[] chances, int shift, double weight) {
    for (int cell = 0; cell < chances.length; cell++) {
      sum[cell + shift] += weight * chances[cell];
    }
  }
}
