package org.taktline.solver.builtin.instance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Restrictions.Group;

/**
 * Finds the tasks that must share a station: those of a together group, and all that precedences
 * hold between them. They are the strong components of the graph in which each group is a ring,
 * found by Kosaraju's method without recursion.
 */
final class TogetherComponents {
  private TogetherComponents() {}

  /** Returns each task's unit. Every arc between two units leads to the higher one. */
  static int[] of(Precedence precedence, List<Group> together) {
    int tasks = precedence.taskCount();
    if (together.isEmpty()) {
      return IntStream.range(0, tasks).toArray();
    }
    int[][] arcs = new int[tasks][];
    Arrays.setAll(arcs, precedence::successors);
    for (Group group : together) {
      int[] ring = group.tasks();
      for (int index = 0; index < ring.length; index++) {
        int[] longer = Arrays.copyOf(arcs[ring[index]], arcs[ring[index]].length + 1);
        longer[longer.length - 1] = ring[(index + 1) % ring.length];
        arcs[ring[index]] = longer;
      }
    }
    return components(TaskGraph.invert(arcs), finishOrder(arcs));
  }

  private static int[] finishOrder(int[][] arcs) {
    int[] order = new int[arcs.length];
    int[] stack = new int[arcs.length];
    int[] followed = new int[arcs.length];
    boolean[] seen = new boolean[arcs.length];
    int finished = 0;
    for (int root = arcs.length - 1; root >= 0; root--) {
      int depth = seen[root] ? 0 : 1;
      stack[0] = root;
      seen[root] = true;
      while (depth > 0) {
        int task = stack[depth - 1];
        if (followed[task] == arcs[task].length) {
          order[finished++] = stack[--depth];
        } else {
          int next = arcs[task][followed[task]++];
          if (!seen[next]) {
            seen[next] = true;
            stack[depth++] = next;
          }
        }
      }
    }
    return order;
  }

  private static int[] components(int[][] backArcs, int[] finishOrder) {
    int[] unit = new int[backArcs.length];
    Arrays.fill(unit, -1);
    int[] stack = new int[backArcs.length];
    int units = 0;
    for (int place = finishOrder.length - 1; place >= 0; place--) {
      if (unit[finishOrder[place]] >= 0) {
        continue;
      }
      stack[0] = finishOrder[place];
      unit[stack[0]] = units;
      for (int depth = 1; depth > 0; ) {
        for (int before : backArcs[stack[--depth]]) {
          if (unit[before] < 0) {
            unit[before] = units;
            stack[depth++] = before;
          }
        }
      }
      units++;
    }
    return unit;
  }
}
