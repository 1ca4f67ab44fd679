package org.taktline.io.internal.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;

/** Finds the units of a task table's times: in its headers, a column, its cells or its title. */
final class TableUnits {
  private final TaskTable table;
  private final Layout layout;
  private final List<Column> main;
  private final Map<Integer, Unit> byColumn = new HashMap<>();

  /** The place of a column that gives each row's unit, or -1. */
  private final int unitColumn;

  TableUnits(TaskTable table) {
    this.table = table;
    layout = table.layout();
    main = layout.columns(column -> column.role().isTaskTime());
    for (Column column : layout.columns(c -> c.role().kind().holdsTimes())) {
      layout.unitOf(column).ifPresent(unit -> byColumn.put(column.index(), unit));
    }
    unitColumn =
        layout.columns(this::holdsUnits).stream().mapToInt(Column::index).findFirst().orElse(-1);
  }

  /** Returns the unit that the line gets. */
  Optional<Unit> ofLine() {
    return main.stream()
        .flatMap(column -> Stream.ofNullable(byColumn.get(column.index())))
        .findFirst()
        .or(() -> table.source().options().unit().flatMap(Unit::of))
        .or(this::inCells)
        .or(this::inTitle)
        .or(() -> cells().anyMatch(Times::isClock) ? Optional.of(Unit.SECOND) : Optional.empty());
  }

  /** Returns the unit of a number in this column and row; null if it is the line's. */
  @Nullable
  Unit of(Column column, Row row) {
    Unit unit = byColumn.get(column.index());
    return unit != null || unitColumn < 0 ? unit : Unit.of(row.text(unitColumn)).orElse(null);
  }

  private Optional<Unit> inCells() {
    return Stream.concat(
            cells().flatMap(cell -> Times.unitOf(cell).stream()),
            table.rows().stream()
                .limit(unitColumn < 0 ? 0 : Long.MAX_VALUE)
                .flatMap(row -> Unit.of(row.text(unitColumn)).stream()))
        .min(Comparator.naturalOrder());
  }

  private Optional<Unit> inTitle() {
    for (Row row : layout.titles()) {
      boolean figures = row.cells().stream().anyMatch(Times::isTime);
      for (String title :
          figures
              ? List.<String>of()
              : Stream.concat(row.filled().stream(), Stream.of(String.join(" ", row.filled())))
                  .toList()) {
        Optional<Unit> unit = HeaderUnits.inTitle(title);
        if (unit.isPresent()) {
          layout.assume(
              "the unit "
                  + unit.get().symbol()
                  + " was taken from "
                  + Words.quote(title)
                  + "; --unit can change that");
          return unit;
        }
      }
    }
    return Optional.empty();
  }

  private boolean holdsUnits(Column column) {
    boolean beside = main.stream().anyMatch(time -> time.index() + 1 == column.index());
    if (!column.isFree()
        || !HeaderUnits.headsUnits(column.header()) && !(beside && column.header().isEmpty())) {
      return false;
    }
    List<String> texts =
        table.cells(column).stream()
            .map(Cell::text)
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    return !texts.isEmpty() && texts.stream().allMatch(text -> Unit.of(text).isPresent());
  }

  private Stream<Cell> cells() {
    return main.stream().flatMap(column -> table.cells(column).stream());
  }
}
