package org.taktline.engine.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.taktline.core.problem.Precedence;
import org.taktline.model.line.Task;

/**
 * Numbers the tasks so that each follows its predecessors, and otherwise as the user lists them.
 */
final class TaskOrder {
  private final List<Task> tasks = new ArrayList<>();
  private final Map<Task, Integer> numbers = new HashMap<>();

  /** Takes tasks whose precedences form no loop. */
  TaskOrder(List<Task> listed) {
    Map<Task, List<Integer>> successors = new HashMap<>();
    int[] waitingFor = new int[listed.size()];
    PriorityQueue<Integer> ready = new PriorityQueue<>();
    for (int place = 0; place < listed.size(); place++) {
      for (Task earlier : listed.get(place).getPredecessors()) {
        successors.computeIfAbsent(earlier, unused -> new ArrayList<>()).add(place);
        waitingFor[place]++;
      }
      if (waitingFor[place] == 0) {
        ready.add(place);
      }
    }
    while (!ready.isEmpty()) {
      Task task = listed.get(ready.remove());
      numbers.put(task, tasks.size());
      tasks.add(task);
      for (int later : successors.getOrDefault(task, List.of())) {
        if (--waitingFor[later] == 0) {
          ready.add(later);
        }
      }
    }
  }

  List<Task> tasks() {
    return tasks;
  }

  Map<Task, Integer> numbers() {
    return numbers;
  }

  Precedence precedence() {
    int[][] direct = new int[tasks.size()][];
    for (int task = 0; task < direct.length; task++) {
      List<Task> earlier = tasks.get(task).getPredecessors();
      direct[task] = new int[earlier.size()];
      Arrays.setAll(direct[task], index -> numbers.get(earlier.get(index)));
    }
    return new Precedence(direct);
  }
}
