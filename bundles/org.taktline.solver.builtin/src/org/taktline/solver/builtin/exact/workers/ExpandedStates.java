package org.taktline.solver.builtin.exact.workers;

import java.util.Arrays;
import org.taktline.solver.builtin.dp.StateTable;
import org.taktline.solver.builtin.instance.TaskSets;

/** The states that a beam has expanded, each with the cheapest path to it. */
final class ExpandedStates {
  static final int NO_STATE = StateTable.ABSENT;

  private final int tasks;
  private final StateTable states;
  private final long[] key;
  private long[] costs = new long[64];
  private int[] parents = new int[64];

  ExpandedStates(int tasks, int keyBits, long bytes) {
    this.tasks = tasks;
    states = new StateTable(keyBits, bytes);
    key = TaskSets.empty(keyBits);
  }

  /** Whether the state has been expanded at this cost or less. */
  boolean knowsBetter(long[] state, long cost) {
    int known = states.find(state);
    return known != NO_STATE && costs[known] <= cost;
  }

  /** Gives the state's number, or {@link #NO_STATE} if the memory is full. */
  int remember(long[] state, LevelBeam.Label label) {
    int number = states.add(state);
    if (number == costs.length) {
      costs = Arrays.copyOf(costs, 2 * number);
      parents = Arrays.copyOf(parents, 2 * number);
    }
    if (number != NO_STATE) {
      costs[number] = label.cost();
      parents[number] = label.parent();
    }
    return number;
  }

  /** Each task's station on the path to this state, after which one more station takes the rest. */
  int[] stations(int last) {
    int[] stationOf = new int[tasks];
    for (int state = last; parents[state] != NO_STATE; state = parents[state]) {
      states.read(state, key);
      for (int task = 0; task < tasks; task++) {
        stationOf[task] += TaskSets.contains(key, task) ? 0 : 1;
      }
    }
    return stationOf;
  }
}
