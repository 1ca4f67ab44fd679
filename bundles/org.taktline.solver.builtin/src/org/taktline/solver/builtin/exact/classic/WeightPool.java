package org.taktline.solver.builtin.exact.classic;

import org.taktline.solver.builtin.bounds.Weighting;
import org.taktline.solver.builtin.instance.TaskSets;

/**
 * The bin-packing bounds that every state is held against. Each is a {@link Weighting}, so the
 * weight of the open tasks follows a state by differences, and a load is judged by a few additions.
 * When the pool is full, a new bound takes the place of the one that has been idle longest.
 */
final class WeightPool {
  private static final int MAX_BOUNDS = 64;
  private static final int MAX_CELLS = 1 << 16;

  private final int room;

  /** By task, then by bound. */
  private final long[] weights;

  private final long[] capacity;
  private final long[] open;
  private final long[] lastUse;
  private final int[] tight;
  private final long[] needed;
  private final long[] done;
  private int size;
  private int tightCount;
  private long clock;

  WeightPool(int tasks) {
    room = Math.max(4, Math.min(MAX_BOUNDS, MAX_CELLS / tasks));
    weights = new long[tasks * room];
    capacity = new long[room];
    open = new long[room];
    lastUse = new long[room];
    tight = new int[room];
    needed = new long[room];
    done = TaskSets.empty(tasks);
  }

  void add(Weighting weighting) {
    int bound = size < room ? size++ : longestIdle();
    capacity[bound] = weighting.capacity();
    lastUse[bound] = ++clock;
    open[bound] = 0;
    long[] byTask = weighting.weights();
    for (int task = 0; task < byTask.length; task++) {
      weights[task * room + bound] = byTask[task];
      open[bound] += TaskSets.contains(done, task) ? 0 : byTask[task];
    }
  }

  /** Moves to a state, and tells whether its open tasks may fit the stations that are left. */
  boolean moveTo(long[] target, int stationsLeft) {
    for (int word = 0; word < done.length; word++) {
      for (long change = done[word] ^ target[word]; change != 0; change &= change - 1) {
        int row = ((word << 6) + Long.numberOfTrailingZeros(change)) * room;
        long sign = (target[word] & change & -change) == 0 ? 1 : -1;
        for (int bound = 0; bound < size; bound++) {
          open[bound] += sign * weights[row + bound];
        }
      }
      done[word] = target[word];
    }
    tightCount = 0;
    for (int bound = 0; bound < size; bound++) {
      long excess = excess(open[bound], capacity[bound], stationsLeft - 1);
      if (excess > capacity[bound]) {
        lastUse[bound] = ++clock;
        return false;
      }
      if (excess > 0) {
        tight[tightCount] = bound;
        needed[tightCount++] = excess;
      }
    }
    return true;
  }

  /** Tells whether, after this load, the open tasks may fit the other stations. */
  boolean admits(int[] load, int count) {
    for (int index = 0; index < tightCount; index++) {
      int bound = tight[index];
      long weight = 0;
      for (int item = 0; item < count; item++) {
        weight += weights[load[item] * room + bound];
      }
      if (weight < needed[index]) {
        lastUse[bound] = ++clock;
        return false;
      }
    }
    return true;
  }

  /** Returns how much of a total the stations cannot hold, without overflow. */
  static long excess(long total, long capacity, int stations) {
    long held = capacity * stations;
    return Math.multiplyHigh(capacity, stations) != 0 || held < 0 ? 0 : Math.max(0, total - held);
  }

  private int longestIdle() {
    int idlest = 0;
    for (int bound = 1; bound < size; bound++) {
      idlest = lastUse[bound] < lastUse[idlest] ? bound : idlest;
    }
    return idlest;
  }
}
