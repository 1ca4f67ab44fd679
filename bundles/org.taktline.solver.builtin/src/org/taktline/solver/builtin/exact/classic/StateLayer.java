package org.taktline.solver.builtin.exact.classic;

import java.util.Arrays;
import org.taktline.solver.builtin.dp.StateTable;

/**
 * The states that have the same number of stations: sets of placed tasks, each with a score, its
 * open work and its parent. It keeps the best states, up to a width, and tells if it lost any.
 */
final class StateLayer {
  /** What a state costs here, beyond its place in the table. */
  static final int BYTES_PER_STATE = 48;

  final StateTable states;
  double[] score = new double[0];
  long[] openWork = new long[0];

  /** By state: its parent's number in the layer before. */
  int[] parent = new int[0];

  /** By state: its record in the {@link ParentPointers}, once it is expanded. */
  int[] record = new int[0];

  /** By state: whether another state has placed all its tasks and more. */
  boolean[] dominated = new boolean[0];

  /** A state must score below this to get in. */
  double scoreLimit;

  /** The most open work among the states that outlived the last cut. */
  long workLimit;

  private int width;
  private int[] kept = new int[0];
  private long[] keys = new long[0];

  StateLayer(int tasks) {
    states = new StateTable(tasks, Long.MAX_VALUE);
  }

  void reset(int newWidth) {
    width = newWidth;
    scoreLimit = Double.POSITIVE_INFINITY;
    workLimit = Long.MAX_VALUE;
    states.clear();
  }

  int size() {
    return states.size();
  }

  boolean hasLostStates() {
    return scoreLimit != Double.POSITIVE_INFINITY;
  }

  void offer(long[] set, double itsScore, long itsOpenWork, int itsParent) {
    int state = states.size();
    if (states.add(set) != state) {
      return;
    }
    if (state == score.length) {
      grow();
    }
    score[state] = itsScore;
    openWork[state] = itsOpenWork;
    parent[state] = itsParent;
    if (state > 2 * width) {
      cut();
    }
  }

  /** Returns all states. Those of one parent follow each other, which is the cheapest order. */
  int[] inOrderOfArrival() {
    for (int state = 0; state < size(); state++) {
      kept[state] = state;
    }
    return kept;
  }

  /** Cuts the layer to its width, and returns its states, best first. */
  int[] bestFirst() {
    if (size() > width) {
      cut();
    }
    rank();
    for (int place = 0; place < size(); place++) {
      kept[place] = (int) keys[place];
    }
    return kept;
  }

  private void cut() {
    rank();
    for (int place = 0; place < width; place++) {
      kept[place] = (int) keys[place];
    }
    scoreLimit = score[kept[width - 1]];
    Arrays.sort(kept, 0, width);
    workLimit = 0;
    for (int state = 0; state < width; state++) {
      score[state] = score[kept[state]];
      openWork[state] = openWork[kept[state]];
      parent[state] = parent[kept[state]];
      workLimit = Math.max(workLimit, openWork[state]);
    }
    states.retain(kept, width);
  }

  /** Sorts keys that hold the rounded score above the state's number, so nothing is boxed. */
  private void rank() {
    double best = Double.POSITIVE_INFINITY;
    for (int state = 0; state < size(); state++) {
      best = Math.min(best, score[state]);
    }
    for (int state = 0; state < size(); state++) {
      keys[state] = (long) Float.floatToRawIntBits((float) (score[state] - best)) << 32 | state;
    }
    Arrays.sort(keys, 0, size());
  }

  private void grow() {
    int length = Math.min(2 * score.length + 16, 2 * width + 2);
    score = Arrays.copyOf(score, length);
    openWork = Arrays.copyOf(openWork, length);
    parent = Arrays.copyOf(parent, length);
    record = new int[length];
    dominated = new boolean[length];
    kept = new int[length];
    keys = new long[length];
  }
}
