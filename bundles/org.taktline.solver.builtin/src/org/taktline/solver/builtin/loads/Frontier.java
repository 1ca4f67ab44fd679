package org.taktline.solver.builtin.loads;

import org.taktline.solver.builtin.instance.TaskGraph;
import org.taktline.solver.builtin.instance.TaskSets;

/**
 * The tasks that are ready in one state. It moves to another state by the difference between the
 * two, which is small between neighbours in a search.
 */
final class Frontier {
  /** Whether each task is done. The enumerator also marks the tasks of its current load here. */
  final boolean[] placed;

  /** For each task, how many of its direct predecessors are not done. */
  final int[] waitingFor;

  /** The ranks of the tasks that are not done and wait for none. */
  final long[] readyRanks;

  private final TaskGraph graph;
  private final int[] rank;
  private final long[] done;

  Frontier(TaskGraph graph, int[] rank) {
    this.graph = graph;
    this.rank = rank;
    placed = new boolean[graph.size()];
    waitingFor = new int[graph.size()];
    readyRanks = TaskSets.empty(graph.size());
    done = TaskSets.empty(graph.size());
    for (int task = 0; task < graph.size(); task++) {
      waitingFor[task] = graph.predecessors(task).length;
      refresh(task);
    }
  }

  void moveTo(long[] target) {
    for (int word = 0; word < done.length; word++) {
      for (long change = done[word] ^ target[word]; change != 0; change &= change - 1) {
        toggle((word << 6) + Long.numberOfTrailingZeros(change));
      }
      done[word] = target[word];
    }
  }

  boolean hasPredecessorsPlaced(int task) {
    for (int before : graph.predecessors(task)) {
      if (!placed[before]) {
        return false;
      }
    }
    return true;
  }

  private void toggle(int task) {
    placed[task] = !placed[task];
    refresh(task);
    int change = placed[task] ? -1 : 1;
    for (int next : graph.successors(task)) {
      waitingFor[next] += change;
      refresh(next);
    }
  }

  private void refresh(int task) {
    int bit = rank[task];
    long ready = waitingFor[task] == 0 && !placed[task] ? 1L : 0L;
    readyRanks[bit >>> 6] = readyRanks[bit >>> 6] & ~(1L << bit) | ready << bit;
  }
}
