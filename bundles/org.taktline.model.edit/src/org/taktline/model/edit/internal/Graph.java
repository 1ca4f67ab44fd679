package org.taktline.model.edit.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

/** Walks over precedences. None recurses, and all cope with the loops that a file may hold. */
public final class Graph {
  private Graph() {}

  /** The line that holds the task. */
  public static Line lineOf(Task task) {
    if (task.eContainer() instanceof Line line) {
      return line;
    }
    throw new EditRefusedException("Task " + EditNames.of(task) + " is no longer in the line.");
  }

  /** The direct successors of every task that has any. */
  public static Map<Task, List<Task>> successors(Line line) {
    Map<Task, List<Task>> successors = new HashMap<>();
    for (Task task : line.getTasks()) {
      for (Task predecessor : task.getPredecessors()) {
        successors.computeIfAbsent(predecessor, key -> new ArrayList<>()).add(task);
      }
    }
    return successors;
  }

  /**
   * The tasks that one or more steps lead to, each with the task before it on a shortest way there.
   */
  public static Map<Task, Task> reach(Collection<Task> starts, Function<Task, List<Task>> step) {
    Map<Task, Task> reachedFrom = new LinkedHashMap<>();
    Deque<Task> open = new ArrayDeque<>(starts);
    while (!open.isEmpty()) {
      Task task = open.remove();
      for (Task next : step.apply(task)) {
        if (!reachedFrom.containsKey(next)) {
          reachedFrom.put(next, task);
          open.add(next);
        }
      }
    }
    return reachedFrom;
  }

  /** The tasks in precedence order (Kahn, 1962), without those on or after a loop. */
  public static List<Task> inOrder(Line line) {
    Map<Task, List<Task>> successors = successors(line);
    Map<Task, Integer> waitingFor = new HashMap<>();
    List<Task> order = new ArrayList<>();
    for (Task task : line.getTasks()) {
      waitingFor.put(task, task.getPredecessors().size());
      if (task.getPredecessors().isEmpty()) {
        order.add(task);
      }
    }
    for (int i = 0; i < order.size(); i++) {
      for (Task successor : successors.getOrDefault(order.get(i), List.of())) {
        if (waitingFor.merge(successor, -1, Integer::sum) == 0) {
          order.add(successor);
        }
      }
    }
    return order;
  }
}
