package org.taktline.solver.builtin.construction;

import java.util.Arrays;

/** A set of tasks that finds the most urgent one that fits, in a tree of shortest times. */
final class ReadyTasks {
  static final int NONE = -1;

  private static final long ABSENT = Long.MAX_VALUE;

  private final int[] ranking;
  private final long[] times;
  private final int[] leafOf;
  private final int firstLeaf;
  private final long[] shortest;

  /** Starts empty. The ranking holds all tasks, the most urgent first. */
  ReadyTasks(int[] ranking, long[] times) {
    this.ranking = ranking;
    this.times = times;
    firstLeaf = Integer.highestOneBit(2 * ranking.length - 1);
    shortest = new long[2 * firstLeaf];
    Arrays.fill(shortest, ABSENT);
    leafOf = new int[ranking.length];
    for (int rank = 0; rank < ranking.length; rank++) {
      leafOf[ranking[rank]] = firstLeaf + rank;
    }
  }

  void add(int task) {
    long time = times[task];
    for (int node = leafOf[task]; node > 0 && shortest[node] > time; node >>= 1) {
      shortest[node] = time;
    }
  }

  void remove(int task) {
    long time = ABSENT;
    for (int node = leafOf[task]; node > 0 && shortest[node] != time; node >>= 1) {
      shortest[node] = time;
      time = Math.min(time, shortest[node ^ 1]);
    }
  }

  /** The most urgent task that takes no longer than {@code room}, or {@link #NONE}. */
  int firstWithin(long room) {
    if (shortest[1] > room) {
      return NONE;
    }
    int node = 1;
    while (node < firstLeaf) {
      node = shortest[2 * node] <= room ? 2 * node : 2 * node + 1;
    }
    return ranking[node - firstLeaf];
  }
}
