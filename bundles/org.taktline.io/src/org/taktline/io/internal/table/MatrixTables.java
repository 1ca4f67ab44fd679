package org.taktline.io.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.taktline.io.Source;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.columns.TaskColumn;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Task;
import org.taktline.model.line.Walk;

/** Reads the tables of walking times and of scenarios. A faulty one leaves the line unchanged. */
public final class MatrixTables {
  /** The headers of a column of task ids. */
  static final List<String> TASK = Headers.of(TaskColumn.TASK);

  private static final Set<String> FROM = Vocabulary.phrases("header.from");

  private MatrixTables() {}

  /** Reads a matrix with stations, by number or name, along its top and its left side. */
  public static void readWalks(Source source, Grid grid, Line line) throws InputException {
    StationNames names = new StationNames(line);
    NamedTable table =
        NamedTable.find(grid, row -> isWalkHeader(row, names), List.of())
            .orElseThrow(
                () ->
                    source.fault(
                        grid.prefix() + "a walk table begins with the header from,1,2,..."));
    Row header = table.header();
    int from = cornerOf(source, grid, header, names);
    Faults faults = new Faults(source);
    Times times = new Times(table.numbers(source), Unit.of(line), source::warn);
    Unit unit =
        line.getTimeUnit() == null ? null : HeaderUnits.named(header.text(from)).orElse(null);
    Map<List<Integer>, Walk> walks = new LinkedHashMap<>();
    for (Row row : table.body()) {
      if (row.filled().size() == 1 && !Times.isTime(row.cell(from)) || TotalWords.begins(row)) {
        continue;
      }
      table.require(
          row,
          from,
          faults,
          start -> {
            int station = names.one(start);
            for (int column = from + 1; column < row.width(); column++) {
              Cell end = header.cell(column);
              table.read(
                  row,
                  column,
                  faults,
                  cell -> {
                    if (!Marks.isNothing(cell.text())) {
                      addWalk(walks, station, stationOf(end, names), times.parse(cell, unit));
                    }
                  });
            }
          });
    }
    if (walks.isEmpty() && faults.isEmpty()) {
      faults.add(grid.place(header), "there are no walking times below the header");
    }
    faults.check();
    line.getWalks().clear();
    line.getWalks().addAll(walks.values());
  }

  /** The column of the stations that walks start at. A slip in the header must not shift it. */
  private static int cornerOf(Source source, Grid grid, Row header, StationNames names)
      throws InputException {
    int corner = firstStation(header, names) - 1;
    if (!isFrom(header, corner)
        && IntStream.range(0, corner).anyMatch(column -> isFrom(header, column))) {
      throw source.fault(
          grid.place(header)
              + ": "
              + Words.quote(header.text(corner))
              + " is no station number; a walk table begins with the header from,1,2,...");
    }
    return corner;
  }

  private static boolean isFrom(Row header, int column) {
    return FROM.contains(Vocabulary.normalize(header.text(column)).split(" ", -1)[0]);
  }

  private static int stationOf(Cell header, StationNames names) throws BadCell {
    if (header.isBlank()) {
      throw new BadCell("no station stands above this time");
    }
    return names.one(header);
  }

  private static void addWalk(Map<List<Integer>, Walk> walks, int from, int to, BigDecimal time)
      throws BadCell {
    Walk walk = LineFactory.eINSTANCE.createWalk();
    walk.setFrom(from);
    walk.setTo(to);
    walk.setTime(time);
    boolean standing = from == walk.getTo() && time.signum() == 0;
    if (!standing && walks.put(List.of(from, walk.getTo()), walk) != null) {
      throw new BadCell(
          "the walk from station " + from + " to " + walk.getTo() + " is given twice");
    }
  }

  /** Tells whether a row is a corner, which may be blank, and then station numbers. */
  private static boolean isWalkHeader(Row row, StationNames names) {
    int first = firstStation(row, names);
    boolean cornered = row.width() - first > 1 || isFrom(row, first - 1);
    return first > 0 && first < row.width() && cornered;
  }

  private static int firstStation(Row header, StationNames names) {
    int first = header.width();
    while (first > 0
        && (names.knows(header.text(first - 1))
            || Numbers.narrow(header.text(first - 1)).matches("\\p{L}*+ ?\\d++(\\.0)?"))) {
      first--;
    }
    return first;
  }

  /** Reads a table with a row for each task and a column for each scenario. */
  public static void readScenarios(Source source, Grid grid, Line line) throws InputException {
    NamedTable table =
        NamedTable.find(grid, row -> row.filled().size() > 1, List.of(TASK))
            .orElseThrow(
                () ->
                    source.fault(
                        grid.prefix()
                            + "a scenario table has a column \"task\", and one column for each scenario"));
    TaskIndex index = TaskIndex.of(line);
    int ids = table.taskColumn(TASK, index);
    Row header = table.header();
    List<Integer> columns =
        IntStream.range(0, grid.width())
            .filter(
                c -> c != ids && table.body().stream().anyMatch(row -> Times.isTime(row.cell(c))))
            .boxed()
            .toList();
    Faults faults = new Faults(source);
    Times times = new Times(table.numbers(source), Unit.of(line), source::warn);
    Map<Task, List<BigDecimal>> scenarios = new HashMap<>();
    for (Row row : table.body()) {
      if (index.find(row.text(ids)) < 0 && (row.filled().size() == 1 || TotalWords.begins(row))) {
        continue;
      }
      List<BigDecimal> values = new ArrayList<>();
      table.require(
          row,
          ids,
          faults,
          id -> {
            if (scenarios.put(line.getTasks().get(index.require(id)), values) != null) {
              throw new BadCell("task " + Words.quote(id.text()) + " is repeated");
            }
          });
      for (int column : columns) {
        table.require(
            row,
            column,
            faults,
            cell -> values.add(times.parse(header.cell(column).isBlank() ? stray(cell) : cell)));
      }
    }
    store(columns.stream().map(header::text).toList(), scenarios, line, faults);
  }

  private static void store(
      List<String> names, Map<Task, List<BigDecimal>> scenarios, Line line, Faults faults)
      throws InputException {
    List<String> missing =
        line.getTasks().stream()
            .filter(task -> !scenarios.containsKey(task) || names.isEmpty())
            .map(task -> Words.quote(task.getId()))
            .toList();
    if (!missing.isEmpty()) {
      faults.add("", "there are no scenario times for task " + Words.list(missing));
    }
    faults.check();
    line.getScenarioNames().clear();
    line.getScenarioNames().addAll(names);
    scenarios.forEach(
        (task, values) -> {
          task.getScenarioTimes().clear();
          task.getScenarioTimes().addAll(values);
        });
  }

  private static Cell stray(Cell cell) throws BadCell {
    throw new BadCell(Words.quote(cell.text()) + " stands under no header");
  }
}
