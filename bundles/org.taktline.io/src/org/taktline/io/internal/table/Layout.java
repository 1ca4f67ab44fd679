package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;

/** Where a task table lies in its grid, and what its columns hold. */
final class Layout {
  private final Grid grid;
  private final Row header;
  private final Row units;
  private final List<Row> body;
  private final boolean named;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> assumptions = new ArrayList<>();

  /** Finds the table, and reads its header word by word; {@link ColumnChooser} settles the rest. */
  Layout(Grid grid) {
    this.grid = grid;
    List<Row> rows = grid.rows();
    int place = HeaderFinder.byNames(rows);
    named = place != HeaderFinder.NONE;
    int first = named ? place + 1 : HeaderFinder.firstData(rows);
    place = named ? place : HeaderFinder.byShape(rows, first);
    header = place == HeaderFinder.NONE ? Row.of(0, List.of()) : rows.get(place);
    first = place == HeaderFinder.NONE ? first : place + 1;
    boolean hasUnits = first < rows.size() && HeaderFinder.isUnits(rows.get(first));
    units = hasUnits ? rows.get(first++) : Row.of(0, List.of());
    body =
        rows.subList(first, rows.size()).stream()
            .filter(row -> !row.cells().equals(header.cells()))
            .toList();
    for (int i = 0, width = grid.width(); i < width; i++) {
      columns.add(Headers.read(i, header.text(i)));
    }
  }

  Grid grid() {
    return grid;
  }

  /** Returns the header; a table without one has an empty row with the number 0. */
  Row header() {
    return header;
  }

  /** Returns the rows below the header, totals and notes included. */
  List<Row> body() {
    return body;
  }

  /** Tells whether the header is in words that we know. */
  boolean isNamed() {
    return named;
  }

  List<Column> columns() {
    return columns;
  }

  List<Column> columns(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  /** Returns the place of the first column with this role, or -1, where every row is blank. */
  int indexOf(Role role) {
    return columns.stream()
        .filter(column -> column.role() == role)
        .mapToInt(Column::index)
        .findFirst()
        .orElse(-1);
  }

  boolean has(Predicate<Role> test) {
    return columns.stream().map(Column::role).anyMatch(test);
  }

  void set(Column column) {
    columns.set(column.index(), column);
  }

  Optional<Unit> unitOf(Column column) {
    return Headers.unit(column.header()).or(() -> Unit.of(units.text(column.index())));
  }

  /** Records what was assumed, to be said if this table is the one that is read. */
  void assume(String message) {
    assumptions.add(grid.prefix() + message);
  }

  List<String> assumptions() {
    return assumptions;
  }
}
