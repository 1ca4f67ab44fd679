package org.taktline.io.internal.table;

import java.util.Arrays;

/** Tells quickly whether a time is the sum of a run of rows, as nearly as a rounded total is. */
final class RunningSums {
  static final double TOLERANCE = 1e-3;

  private final double[] sums;
  private final int[] counts;

  /** Takes each row's time; zero for a row that does not count. */
  RunningSums(double[] times) {
    sums = new double[times.length + 1];
    counts = new int[times.length + 1];
    for (int i = 0; i < times.length; i++) {
      sums[i + 1] = sums[i] + times[i];
      counts[i + 1] = counts[i] + (times[i] > 0 ? 1 : 0);
    }
  }

  static boolean isClose(double time, double sum) {
    return sum > 0 && Math.abs(sum - time) <= TOLERANCE * sum;
  }

  /** Returns how many rows from the one place up to the other add up to the time; else 0. */
  int rowsAddingUp(int from, int to, double time) {
    return isClose(time, sums[to] - sums[from]) ? counts[to] - counts[from] : 0;
  }

  /** Tells whether the next two rows or more add up to the time. */
  boolean followedBy(int row, double time) {
    int found =
        Arrays.binarySearch(sums, row + 1, sums.length, sums[row + 1] + time * (1 - TOLERANCE));
    int end = found < 0 ? -found - 1 : found;
    return end < sums.length && rowsAddingUp(row + 1, end, time) > 1;
  }
}
