package org.taktline.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.io.Source;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** A small table whose columns are found by their headers. */
final class NamedTable {
  private static final int SEARCHED_ROWS = 100;

  private final Grid grid;
  private final int header;

  /** What is done with a cell that is not blank. */
  @FunctionalInterface
  interface Use {
    void accept(Cell cell) throws BadCell, InputException;
  }

  private NamedTable(Grid grid, int header) {
    this.grid = grid;
    this.header = header;
  }

  /**
   * Finds the first row that passes the test and has all these headers, each a comma-separated list
   * of synonyms.
   */
  static Optional<NamedTable> find(Grid grid, Predicate<Row> test, String... needed) {
    return IntStream.range(0, Math.min(grid.rows().size(), SEARCHED_ROWS))
        .mapToObj(i -> new NamedTable(grid, i))
        .filter(
            table ->
                test.test(table.header())
                    && Stream.of(needed).allMatch(names -> table.column(names) >= 0))
        .findFirst();
  }

  Row header() {
    return grid.rows().get(header);
  }

  List<Row> body() {
    return grid.rows().subList(header + 1, grid.rows().size());
  }

  /** Returns the column with the earliest of these synonyms as its header, or -1. */
  int column(String synonyms) {
    List<String> headers =
        header().cells().stream()
            .map(cell -> Headers.normalize(cell.text().replaceFirst("[(\\[].*", "")))
            .toList();
    return Headers.split(synonyms).stream()
        .mapToInt(headers::indexOf)
        .filter(i -> i >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Uses a cell unless it is blank, and records its fault. */
  void read(Row row, int column, Faults faults, Use use) {
    try {
      if (!row.cell(column).isBlank()) {
        use.accept(row.cell(column));
      }
    } catch (BadCell | InputException e) {
      faults.add(grid.place(row, column), String.valueOf(e.getMessage()));
    }
  }

  /** Uses a cell that must not be blank. */
  void require(Row row, int column, Faults faults, Use use) {
    if (row.cell(column).isBlank()) {
      faults.add(
          grid.place(row, column),
          "the cell under " + Words.quote(header().text(column)) + " is empty");
    }
    read(row, column, faults, use);
  }

  /** Returns the reader of this table's numbers. */
  Numbers numbers(Source source) {
    return Numbers.of(
        source.options(), grid, body().stream().flatMap(row -> row.cells().stream().skip(1)));
  }
}
