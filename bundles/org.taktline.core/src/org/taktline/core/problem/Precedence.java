package org.taktline.core.problem;

import java.util.Arrays;

/** The precedence graph. Every arc leads to a higher task, so rising order is a workable order. */
public final class Precedence {
  private final int[][] predecessors;
  private final int[][] successors;

  /**
   * Takes each task's direct predecessors, in any order and perhaps repeated.
   *
   * @throws IllegalArgumentException if a predecessor is not lower than its task
   */
  public Precedence(int[][] direct) {
    int count = direct.length;
    predecessors = new int[count][];
    int[] degree = new int[count];
    for (int task = 0; task < count; task++) {
      predecessors[task] = sortedWithoutRepeats(direct[task]);
      for (int earlier : predecessors[task]) {
        if (earlier < 0 || earlier >= task) {
          throw new IllegalArgumentException("task " + task + " cannot follow task " + earlier);
        }
        degree[earlier]++;
      }
    }
    successors = new int[count][];
    Arrays.setAll(successors, task -> new int[degree[task]]);
    for (int task = count - 1; task >= 0; task--) {
      for (int earlier : predecessors[task]) {
        successors[earlier][--degree[earlier]] = task;
      }
    }
  }

  private static int[] sortedWithoutRepeats(int[] tasks) {
    int[] sorted = tasks.clone();
    Arrays.sort(sorted);
    int kept = 0;
    for (int task : sorted) {
      if (kept == 0 || sorted[kept - 1] != task) {
        sorted[kept++] = task;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  /** The number of tasks. */
  public int taskCount() {
    return predecessors.length;
  }

  /** The task's direct predecessors, rising. Arcs that others imply may be among them. */
  public int[] predecessors(int task) {
    return predecessors[task];
  }

  /** The task's direct successors, rising. */
  public int[] successors(int task) {
    return successors[task];
  }
}
