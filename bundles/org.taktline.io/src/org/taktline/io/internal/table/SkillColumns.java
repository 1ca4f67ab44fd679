package org.taktline.io.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.taktline.model.InputException;
import org.taktline.model.columns.TaskColumn;
import org.taktline.model.line.Task;

/** Turns a scale on which higher means harder into skills, where 1 is the hardest. */
final class SkillColumns {
  private SkillColumns() {}

  static void read(TaskTable table) throws InputException {
    Layout layout = table.layout();
    for (Column column : layout.columns(c -> c.role() == TaskColumn.SKILL)) {
      // Under our own header the scale is ours; another may have been written for either.
      if (!layout.isCertain(column)) {
        layout.assume(
            "in "
                + column
                + ", 1 was taken for the hardest work; if higher means harder, give "
                + Cures.giving(table.source(), layout, column, TaskColumn.DIFFICULTY.header()));
      }
    }
    for (Column column : layout.columns(c -> c.role() == TaskColumn.DIFFICULTY)) {
      reverse(table, column);
    }
  }

  private static void reverse(TaskTable table, Column column) throws InputException {
    List<Task> tasks = table.line().getTasks();
    int[] steps = new int[tasks.size()];
    table.forEachCell(
        column,
        (task, cell) -> steps[task] = Marks.isNothing(cell.text()) ? 0 : Numbers.ordinal(cell));
    int top = Math.max(IntStream.of(steps).max().orElse(0), table.line().getWorkerLevels().size());
    IntStream.range(0, steps.length)
        .filter(i -> steps[i] > 0)
        .forEach(i -> tasks.get(i).setSkill(top + 1 - steps[i]));
    if (top > 0) {
      table
          .layout()
          .assume(
              "in "
                  + column
                  + " higher means harder, so "
                  + top
                  + " needs a worker of level 1, and 1 can be done by levels 1.."
                  + top);
    }
  }
}
