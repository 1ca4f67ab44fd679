package com.example.balancing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.taktline.io.LineReader;
import org.taktline.io.Source;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Task;

/**
 * Reads a routing sheet: the heading {@code ROUTING name}, then a row {@code id | name | seconds |
 * earlier ids} for each operation. A row that begins with {@code #} is a comment.
 */
public final class RoutingReader implements LineReader {
  private static final String HEADING = "ROUTING ";

  @Override
  public boolean recognizes(Source source) {
    return source.head().startsWith(HEADING);
  }

  @Override
  public Line read(Source source) throws InputException {
    String[] rows = source.text().split("\n", -1);
    if (!rows[0].startsWith(HEADING)) {
      throw source.fault("line 1: expected ROUTING and the product's name");
    }
    Line line = LineFactory.eINSTANCE.createLine();
    line.setName(rows[0].substring(HEADING.length()).strip());
    line.setTimeUnit("s");
    Map<String, Task> earlier = new HashMap<>();
    for (int i = 1; i < rows.length; i++) {
      if (!rows[i].isBlank() && !rows[i].startsWith("#")) {
        Task task = task(rows[i], earlier, source, "line " + (i + 1) + ": ");
        earlier.put(task.getId(), task);
        line.getTasks().add(task);
      }
    }
    return line;
  }

  private static Task task(String row, Map<String, Task> earlier, Source source, String place)
      throws InputException {
    String[] cells = row.strip().split("\\s*\\|\\s*");
    if (cells.length < 3 || cells.length > 4) {
      throw source.fault(place + "expected id | name | seconds | earlier ids");
    }
    Task task = LineFactory.eINSTANCE.createTask();
    task.setId(cells[0]);
    task.setName(cells[1]);
    try {
      task.setTime(new BigDecimal(cells[2]));
    } catch (NumberFormatException e) {
      throw source.fault(place + cells[2] + " is not a number of seconds");
    }
    for (String id : cells.length == 4 ? cells[3].split("\\s+") : new String[0]) {
      if (!earlier.containsKey(id)) {
        throw source.fault(place + "no earlier operation has the id " + id);
      }
      task.getPredecessors().add(earlier.get(id));
    }
    return task;
  }
}
