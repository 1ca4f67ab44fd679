package org.taktline.solver.builtin.exact.workers;

/** The sums that the levels' costs can add up to. A bound may be rounded up to the next of them. */
final class ReachableCosts {
  private static final int TABLE_SIZE = 1 << 14;

  /** Absorbs what sums of prices lose when they are taken from one another. */
  private static final double SLACK = 1e-7;

  private final int[] next = new int[TABLE_SIZE];

  ReachableCosts(long[] costs) {
    boolean[] reached = new boolean[TABLE_SIZE];
    reached[0] = true;
    for (long cost : costs) {
      for (long sum = cost; sum < TABLE_SIZE; sum++) {
        reached[(int) sum] |= reached[(int) (sum - cost)];
      }
    }
    int above = TABLE_SIZE;
    for (int sum = TABLE_SIZE - 1; sum >= 0; sum--) {
      above = reached[sum] ? sum : above;
      next[sum] = above;
    }
  }

  long atLeast(double bound) {
    long whole = (long) Math.ceil(Math.max(0, bound - SLACK));
    return whole < TABLE_SIZE ? next[(int) whole] : whole;
  }
}
