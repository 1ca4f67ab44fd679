package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Row;

/** What the cells of a table's columns look like, leaving out its totals and notes. */
final class ColumnContent {
  /** A column with a few faulty cells still fits, so that they are reported and not passed over. */
  static final double MOST = 0.75;

  static final int MOST_CANDIDATES = 40;

  private final Layout layout;
  private final List<Row> rows;

  ColumnContent(Layout layout) {
    this.layout = layout;
    List<Row> filled = layout.body().stream().filter(row -> row.filled().size() > 1).toList();
    List<Row> tasks = new ArrayList<>();
    boolean belowTotal = false;
    for (Row row : filled) {
      boolean total = TotalWords.begins(row);
      belowTotal |= total && !tasks.isEmpty();
      // The figures below a total leave its first column, that of the ids, empty.
      if (!total && !(belowTotal && start(row) > start(tasks.get(0)))) {
        tasks.add(row);
      }
    }
    rows = tasks.isEmpty() ? filled : tasks;
  }

  private static int start(Row row) {
    return IntStream.range(0, row.width())
        .filter(c -> !row.cell(c).isBlank())
        .findFirst()
        .orElse(0);
  }

  List<Row> rows() {
    return rows;
  }

  List<Cell> cells(Column column) {
    return rows.stream().map(row -> row.cell(column.index())).toList();
  }

  /** Returns the columns that nothing has claimed and that pass the test. */
  List<Column> free(Predicate<Column> test) {
    return layout.columns(Column::isFree).stream().limit(MOST_CANDIDATES).filter(test).toList();
  }

  /** Returns the share of the rows whose cell is filled and passes the test. */
  double share(Column column, Predicate<Cell> test) {
    return cells(column).stream().filter(cell -> !cell.isBlank()).filter(test).count()
        / (double) Math.max(1, rows.size());
  }

  boolean holdsTimes(Column column) {
    return share(column, Times::isTime) >= MOST;
  }

  boolean holdsWords(Column column) {
    return share(column, cell -> cell.text().chars().filter(Character::isLetter).count() > 1)
        >= MOST;
  }

  long distinct(Column column) {
    return cells(column).stream()
        .map(Cell::text)
        .filter(text -> !text.isEmpty())
        .distinct()
        .count();
  }

  boolean isDistinct(Column column) {
    return distinct(column) > (MOST + 0.1) * rows.size();
  }

  /** Tells whether a column numbers the rows, by ones or by tens. */
  boolean isCounting(Column column) {
    return rows.size() > 2
        && IntStream.of(1, 10)
            .anyMatch(
                step ->
                    IntStream.range(0, rows.size())
                            .filter(
                                i ->
                                    rows.get(i)
                                        .text(column.index())
                                        .equals(String.valueOf(step * (i + 1))))
                            .count()
                        > MOST * rows.size());
  }
}
