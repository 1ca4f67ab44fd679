package org.taktline.model;

import java.math.BigDecimal;
import java.util.List;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Task;

/** Small lines that are written out. */
final class Lines {
  private Lines() {}

  static Task add(Line line, String id, String time, Task... predecessors) {
    Task task = LineFactory.eINSTANCE.createTask();
    task.setId(id);
    task.setTime(time == null ? null : new BigDecimal(time));
    task.getPredecessors().addAll(List.of(predecessors));
    line.getTasks().add(task);
    return task;
  }

  static Line chain(int length) {
    Line line = LineFactory.eINSTANCE.createLine();
    Task last = add(line, "t 1", "0.10");
    for (int i = 2; i <= length; i++) {
      last = add(line, "t " + i, "2.5", last);
    }
    return line;
  }
}
