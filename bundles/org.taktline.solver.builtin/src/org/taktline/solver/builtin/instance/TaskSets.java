package org.taktline.solver.builtin.instance;

/**
 * Sets of tasks as plain words of 64 bits, which a search can copy and compare without allocating.
 */
public final class TaskSets {
  private TaskSets() {}

  /** Returns an empty set with room for the tasks below {@code tasks}. */
  public static long[] empty(int tasks) {
    return new long[(tasks + 63) >>> 6];
  }

  /** Tells whether the set holds the task. */
  public static boolean contains(long[] set, int task) {
    return (set[task >>> 6] & 1L << task) != 0;
  }

  /** Adds the task if it is absent, and removes it if it is present. */
  public static void flip(long[] set, int task) {
    set[task >>> 6] ^= 1L << task;
  }

  /** Returns the first member that is not below {@code from}, or -1. */
  public static int next(long[] set, int from) {
    long mask = -1L << from;
    for (int word = from >>> 6; word < set.length; word++, mask = -1L) {
      long bits = set[word] & mask;
      if (bits != 0) {
        return (word << 6) + Long.numberOfTrailingZeros(bits);
      }
    }
    return -1;
  }
}
