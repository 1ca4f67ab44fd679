package org.taktline.solver.smoothing;

import java.util.Arrays;
import org.taktline.solver.loads.StateTable;

/**
 * The sets of tasks that the first stations can hold, each with the smoothest way to it. When there
 * are twice as many as its width, it keeps the more promising half.
 */
final class Layer {
  /** A layer takes the room of this many states, however few it has. */
  static final int LEAST_STATES = 16;

  /** What a state takes besides its set. */
  private static final int BYTES_BESIDE = Integer.BYTES + 2 * Double.BYTES;

  private final StateTable sets;
  private final int width;
  private int[] parents = new int[LEAST_STATES];
  private double[] costs = new double[LEAST_STATES];
  private double[] ranks = new double[LEAST_STATES];
  private double worstRank = Double.POSITIVE_INFINITY;

  Layer(int tasks, int width) {
    this.width = width;
    sets = new StateTable(tasks, Long.MAX_VALUE);
  }

  /** The most that a state takes, in arrays that have just doubled. */
  static long bytesPerState(int tasks) {
    return 2 * (StateTable.bytesPerState(tasks) + BYTES_BESIDE);
  }

  int size() {
    return sets.size();
  }

  void read(int state, long[] set) {
    sets.read(state, set);
  }

  int parent(int state) {
    return parents[state];
  }

  /** The smoothness of the stations so far. */
  double cost(int state) {
    return costs[state];
  }

  /** No state of this rank or above is taken any more. It is infinite until one is dropped. */
  double worstRank() {
    return worstRank;
  }

  /** Whether the set is here already. If so, it keeps the smoother of the two ways to it. */
  boolean merge(long[] set, int parent, double cost) {
    int state = sets.find(set);
    if (state != StateTable.ABSENT && cost < costs[state]) {
      ranks[state] -= costs[state] - cost;
      costs[state] = cost;
      parents[state] = parent;
    }
    return state != StateTable.ABSENT;
  }

  /** Adds a new set. The lower its rank, the more it promises. */
  void add(long[] set, int parent, double cost, double rank) {
    if (rank >= worstRank) {
      return;
    }
    int state = sets.add(set);
    if (state == parents.length) {
      parents = Arrays.copyOf(parents, 2 * state);
      costs = Arrays.copyOf(costs, 2 * state);
      ranks = Arrays.copyOf(ranks, 2 * state);
    }
    parents[state] = parent;
    costs[state] = cost;
    ranks[state] = rank;
    if (size() > 2 * width) {
      narrow();
    }
  }

  private void narrow() {
    double[] sorted = Arrays.copyOf(ranks, size());
    Arrays.sort(sorted);
    worstRank = sorted[width - 1];
    int ties = width - (int) Arrays.stream(sorted).filter(rank -> rank < worstRank).count();
    int[] kept = new int[width];
    int count = 0;
    for (int state = 0; state < sorted.length; state++) {
      if (ranks[state] < worstRank || ranks[state] == worstRank && ties-- > 0) {
        parents[count] = parents[state];
        costs[count] = costs[state];
        ranks[count] = ranks[state];
        kept[count++] = state;
      }
    }
    sets.retain(kept, count);
  }
}
