package org.taktline.io.internal.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.io.Source;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.Limits;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Note;
import org.taktline.model.line.Part;
import org.taktline.model.line.Product;
import org.taktline.model.line.ProductTime;
import org.taktline.model.line.Task;

/** Reads the rows of a task table, once its columns have their roles. */
final class TaskRows {
  private final Source source;
  private final Layout layout;
  private final Line line;
  private final Faults faults;
  private final List<Row> rows;
  private final Times times;
  private final Map<Integer, Unit> units = new HashMap<>();
  private final Map<String, Product> products = new HashMap<>();

  TaskRows(Source source, Layout layout, Line line, Faults faults) {
    this.source = source;
    this.layout = layout;
    this.line = line;
    this.faults = faults;
    rows = Footers.taskRows(layout);
    List<Column> timed = layout.columns(column -> column.role().holdsTimes());
    timed.forEach(
        column -> layout.unitOf(column).ifPresent(unit -> units.put(column.index(), unit)));
    List<Column> main = layout.columns(column -> column.role().isTaskTime());
    Optional<Unit> unit =
        main.stream()
            .flatMap(c -> layout.unitOf(c).stream())
            .findFirst()
            .or(
                () ->
                    cells(main)
                        .flatMap(cell -> Times.unitOf(cell).stream())
                        .min(Comparator.naturalOrder()));
    unit.ifPresent(found -> line.setTimeUnit(found.symbol()));
    Stream<Cell> amounts =
        cells(layout.columns(c -> c.role().holdsTimes() && c.role() != Role.PARTS))
            .map(Times::amountOf);
    times =
        new Times(
            Numbers.of(source.options(), layout.grid(), amounts), unit.orElse(null), source::warn);
  }

  private Stream<Cell> cells(List<Column> columns) {
    return rows.stream().flatMap(row -> columns.stream().map(column -> row.cell(column.index())));
  }

  void read() throws InputException {
    if (rows.isEmpty() || rows.size() > Limits.TASKS) {
      throw source.fault(
          layout.grid().prefix()
              + (rows.isEmpty()
                  ? "there are no tasks below the header"
                  : "the table is " + Limits.exceeded(Limits.TASKS, "tasks")));
    }
    for (Column column : layout.columns(c -> c.role() == Role.PRODUCT_TIME)) {
      Product product = LineFactory.eINSTANCE.createProduct();
      product.setName(column.qualifier());
      line.getProducts().add(product);
      products.put(column.qualifier(), product);
    }
    readIds();
    // Penalties come last, as they belong to the parts.
    List<Column> columns =
        layout.columns().stream()
            .sorted(Comparator.comparing(column -> column.role() == Role.PENALTY))
            .toList();
    List<Column> timeColumns = layout.columns(column -> column.role().isTaskTime());
    int ids = layout.indexOf(Role.TASK);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      readRow(row, line.getTasks().get(i), columns);
      if (timeColumns.stream().allMatch(column -> Marks.isNothing(row.text(column.index())))) {
        faults.add(
            layout.grid().place(row, timeColumns.get(0).index()),
            "task " + Words.quote(row.text(ids)) + " has no time");
      }
    }
    new LinkColumns(source, layout, rows, line, faults).read();
  }

  private void readIds() {
    int column = layout.indexOf(Role.TASK);
    boolean outline =
        rows.stream()
            .anyMatch(
                row -> row.text(column).contains(".") && !row.text(column).matches("\\d++\\.0++"));
    Map<String, Row> seen = new HashMap<>();
    for (Row row : rows) {
      String id = row.text(column);
      id = !outline && id.contains(".") ? id.substring(0, id.indexOf('.')) : id;
      Row earlier = seen.putIfAbsent(id, row);
      if (id.isEmpty()) {
        faults.add(layout.grid().place(row, column), "the task has no id");
      } else if (earlier != null) {
        faults.add(
            layout.grid().place(row, column),
            "task " + Words.quote(id) + " is repeated; it is also in row " + earlier.number());
      } else if (row.cell(column).kind() == Cell.Kind.DATE) {
        faults.add(
            layout.grid().place(row, column),
            "the spreadsheet has turned this id into a date; format the column as text and type it again");
      }
      Task task = LineFactory.eINSTANCE.createTask();
      task.setId(id);
      line.getTasks().add(task);
    }
  }

  private void readRow(Row row, Task task, List<Column> columns) {
    for (Column column : columns) {
      Cell cell = row.cell(column.index());
      boolean text = column.role() == Role.NAME || column.role() == Role.NOTE;
      try {
        if (text ? !cell.isBlank() : !Marks.isNothing(cell.text())) {
          readCell(cell, column, task);
        }
      } catch (BadCell e) {
        faults.add(
            layout.grid().place(row, column.index()),
            column.label() + " of task " + Words.quote(task.getId()) + ": " + e.getMessage());
      }
    }
  }

  private void readCell(Cell cell, Column column, Task task) throws BadCell {
    Unit unit = units.get(column.index());
    switch (column.role()) {
      case NAME -> task.setName(cell.text());
      case KEY -> task.setKey(cell.text());
      case TIME -> task.setTime(times.parse(cell, unit));
      case DEVIATION -> task.setDeviation(times.parse(cell, unit));
      case STATION -> task.setStations(Marks.stations(cell));
      case TOGETHER -> task.setTogether(cell.text());
      case APART -> task.setApart(cell.text());
      case CURRENT -> task.setCurrent(Numbers.ordinal(cell));
      case SKILL -> task.setSkill(Numbers.ordinal(cell));
      case ROBOT -> task.setRobot(Marks.flag(cell.text()));
      case PARTS -> readParts(cell, unit, task);
      case PENALTY -> readPenalties(cell, unit, task);
      case PRODUCT_TIME -> {
        ProductTime time = LineFactory.eINSTANCE.createProductTime();
        time.setProduct(products.get(column.qualifier()));
        time.setTime(times.parse(cell, unit));
        task.getProductTimes().add(time);
      }
      case LEVEL_TIME ->
          task.getLevelTimes().add(times.atLevel(Integer.parseInt(column.qualifier()), cell, unit));
      case NOTE -> {
        Note note = LineFactory.eINSTANCE.createNote();
        note.setName(column.qualifier());
        note.setText(cell.text());
        task.getNotes().add(note);
      }
      default -> {
        // Ids and precedences are read for all rows at once.
      }
    }
  }

  private void readParts(Cell cell, @Nullable Unit unit, Task task) throws BadCell {
    // One part alone divides nothing, so 6,2 is a list.
    Cell list =
        cell.text().matches("[\\d.,]++") && cell.kind() == Cell.Kind.TEXT
            ? Cell.of(cell.text().replace(',', ' '))
            : cell;
    for (BigDecimal time : times.parseList(list, unit)) {
      Part part = LineFactory.eINSTANCE.createPart();
      part.setTime(time);
      task.getParts().add(part);
    }
  }

  private void readPenalties(Cell cell, @Nullable Unit unit, Task task) throws BadCell {
    List<Part> parts = task.getParts();
    List<String> items = List.of(cell.text().split(" "));
    if (items.size() == parts.size() && items.contains("-")) {
      for (int i = 0; i < parts.size(); i++) {
        parts
            .get(i)
            .setPenalty(items.get(i).equals("-") ? null : times.parse(Cell.of(items.get(i)), unit));
      }
      return;
    }
    List<BigDecimal> penalties = times.parseList(cell, unit);
    if (parts.isEmpty()) {
      source.warn(
          layout.grid().prefix()
              + "a penalty is not used for a task without parts; --penalty sets that of the parts that --divide makes");
    } else if (penalties.size() != 1 && penalties.size() != parts.size()) {
      throw new BadCell(
          penalties.size()
              + " penalties for "
              + parts.size()
              + " parts; give one for all, or one each");
    }
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).setPenalty(penalties.get(penalties.size() == 1 ? 0 : i));
    }
  }
}
