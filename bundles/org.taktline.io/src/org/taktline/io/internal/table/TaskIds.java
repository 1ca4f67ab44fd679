package org.taktline.io.internal.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.support.Words;
import org.taktline.model.columns.TaskColumn;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Task;

/** Makes a task for each row. Where names stand for ids they may repeat, and are then numbered. */
final class TaskIds {
  private final TaskTable table;
  private final Column column;

  /** For the first task of each repeated name, the places of all that have it. */
  private final Map<Integer, NavigableSet<Integer>> namesakes = new LinkedHashMap<>();

  private TaskIds(TaskTable table) {
    this.table = table;
    column = table.layout().columns().get(table.layout().indexOf(TaskColumn.TASK));
  }

  static TaskIds read(TaskTable table) {
    TaskIds reader = new TaskIds(table);
    reader.read();
    return reader;
  }

  /** Returns the places of all tasks with the name of this one, if it is the first of several. */
  NavigableSet<Integer> namesakesOf(int task) {
    return namesakes.getOrDefault(task, Collections.emptyNavigableSet());
  }

  private void read() {
    List<Cell> cells = table.cells(column);
    List<String> ids = withoutZeros(cells.stream().map(Cell::text).toList());
    boolean names = areNames(ids);
    Set<String> taken = new HashSet<>(ids);
    Map<String, Integer> first = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      String id = ids.get(i);
      Task task = LineFactory.eINSTANCE.createTask();
      task.setId(id);
      table.line().getTasks().add(task);
      Integer earlier = first.putIfAbsent(id, i);
      if (id.isEmpty()) {
        fault(i, "the task has no id");
      } else if (cells.get(i).defect().isPresent()) {
        fault(i, cells.get(i).defect().orElseThrow());
      } else if (earlier != null && names) {
        task.setId(numbered(id, earlier, i, taken));
      } else if (earlier != null) {
        fault(
            i,
            "task "
                + Words.quote(id)
                + " is repeated; it is also in row "
                + table.rows().get(earlier).number());
      } else if (cells.get(i).kind() == Cell.Kind.DATE) {
        fault(
            i,
            "the spreadsheet has turned this id into a date; format the column as text and type it again");
      }
    }
    if (!namesakes.isEmpty()) {
      List<String> added =
          namesakes.values().stream()
              .flatMap(places -> places.stream().skip(1))
              .map(task -> Words.quote(table.line().getTasks().get(task).getId()))
              .toList();
      table
          .layout()
          .assume("the tasks have no ids, so repeated names were numbered: " + Words.list(added));
    }
  }

  /** Takes off the .0 that a spreadsheet adds to whole numbers, unless the ids are an outline. */
  private static List<String> withoutZeros(List<String> ids) {
    boolean outline = ids.stream().anyMatch(id -> id.contains(".") && !id.matches("\\d++\\.0++"));
    return outline ? ids : ids.stream().map(id -> id.replaceFirst("\\.0++$", "")).toList();
  }

  private boolean areNames(List<String> ids) {
    Column headed = Headers.read(column.index(), column.header());
    boolean saysId = headed.role() == TaskColumn.TASK && headed.sure();
    return !saysId
        && table.layout().indexOf(TaskColumn.NAME) < 0
        && IdShape.commonest(ids) == IdShape.WORDS;
  }

  private String numbered(String name, int first, int task, Set<String> taken) {
    NavigableSet<Integer> places =
        namesakes.computeIfAbsent(first, any -> new TreeSet<>(Set.of(first)));
    places.add(task);
    int number = places.size();
    while (!taken.add(name + " (" + number + ")")) {
      number++;
    }
    return name + " (" + number + ")";
  }

  private void fault(int task, String cause) {
    table.faults().add(table.place(task, column), cause);
  }
}
