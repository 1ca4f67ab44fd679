package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.Precedences;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;
import org.taktline.model.InputException;

/**
 * A precedence matrix on its own. Ids stand along its top and its left side; where they do not, it
 * has a column or a row for each task, in the order of the line.
 *
 * @param table the matrix
 * @param index the line's tasks
 * @param first the place of its first column of marks
 * @param side the place of the column of ids, or -1
 */
record MatrixSheet(NamedTable table, TaskIndex index, int first, int side) {
  private static final int SAMPLED_ROWS = 200;

  static Optional<MatrixSheet> find(Grid grid, TaskIndex index) {
    return bare(grid, index)
        .or(
            () ->
                NamedTable.candidates(grid)
                    .flatMap(table -> headed(table, index).stream())
                    .findFirst());
  }

  private static Optional<MatrixSheet> bare(Grid grid, TaskIndex index) {
    int size = index.size();
    boolean square =
        size > 2
            && grid.rows().size() == size
            && grid.rows().stream()
                .allMatch(
                    row ->
                        row.span() == size
                            && row.cells().stream()
                                .allMatch(
                                    cell ->
                                        PrecedenceMatrix.isMark(cell)
                                            && !StationNames.hasLetter(cell.text())));
    return square
        ? Optional.of(new MatrixSheet(NamedTable.below(grid, -1), index, 0, -1))
        : Optional.empty();
  }

  private static Optional<MatrixSheet> headed(NamedTable table, TaskIndex index) {
    Row header = table.header();
    List<Integer> named =
        IntStream.range(0, header.width())
            .filter(c -> PrecedenceMatrix.taskOf(header.text(c), index) >= 0)
            .boxed()
            .toList();
    if (named.size() < 2 || table.body().isEmpty()) {
      return Optional.empty();
    }
    int first = named.get(0);
    List<Row> sample = table.body().subList(0, Math.min(table.body().size(), SAMPLED_ROWS));
    long marks =
        sample.stream()
            .mapToLong(
                row -> named.stream().filter(c -> PrecedenceMatrix.isMark(row.cell(c))).count())
            .sum();
    if (marks < ColumnContent.MOST * sample.size() * named.size()) {
      return Optional.empty();
    }
    int width = table.body().stream().mapToInt(Row::width).max().orElse(0);
    // A column of ones would name task 1 too, so the ids are the column that varies most.
    int side =
        IntStream.range(0, width)
            .filter(c -> !named.contains(c) && table.namesTasks(c, index))
            .boxed()
            .max(
                Comparator.comparing(
                        (Integer c) ->
                            table.body().stream().map(row -> row.text(c)).distinct().count())
                    .thenComparing(c -> c < first)
                    .thenComparing(c -> c))
            .orElse(-1);
    // Without ids at its side, a short matrix looks like a list of pairs whose tasks are 0 and 1.
    boolean whole =
        named.size() == index.size()
            && width <= first + named.size()
            && first == 0
            && table.body().size() == index.size()
            && index.size() > 2;
    return side >= 0 || whole
        ? Optional.of(new MatrixSheet(table, index, first, side))
        : Optional.empty();
  }

  /** Tells whether ids stand on both of its sides, and nothing but marks between them. */
  boolean isLabelled() {
    return side >= 0
        && table.body().stream()
            .allMatch(
                row ->
                    IntStream.range(first, row.width())
                        .allMatch(c -> c == side || PrecedenceMatrix.isMark(row.cell(c))));
  }

  void read(Precedences precedences, Faults faults, Consumer<String> warnings)
      throws InputException {
    int[] columns = columns(faults);
    PrecedenceMatrix matrix = new PrecedenceMatrix();
    List<Integer> order = new ArrayList<>();
    for (Row row : table.body()) {
      if (side < 0) {
        read(row, columns[first + order.size()], columns, matrix, faults);
        order.add(columns[first + order.size()]);
      } else if (index.find(row.text(side)) >= 0
          || row.filled().size() > 1 && !TotalWords.begins(row)) {
        table.require(
            row,
            side,
            faults,
            id -> {
              order.add(index.require(id));
              read(row, index.require(id), columns, matrix, faults);
            });
      }
    }
    // If some tasks have no row, only the line gives an order to all.
    int[] ranks = IntStream.range(0, index.size()).toArray();
    if (order.stream().distinct().count() == ranks.length && !order.contains(-1)) {
      IntStream.range(0, order.size()).forEach(rank -> ranks[order.get(rank)] = rank);
    }
    matrix.addTo(precedences, task -> ranks[task], warnings);
  }

  private void read(Row row, int task, int[] columns, PrecedenceMatrix matrix, Faults faults) {
    for (int c = first; c < row.width() && task >= 0; c++) {
      int other = columns[c];
      if (other >= 0) {
        table.read(row, c, faults, cell -> matrix.mark(task, other, cell));
      }
    }
  }

  /** Returns each column's task, or -1. A column of marks under an unknown id is a fault. */
  private int[] columns(Faults faults) {
    Row header = table.header();
    int[] tasks =
        new int
            [Math.max(
                first + index.size(), table.body().stream().mapToInt(Row::width).max().orElse(0))];
    for (int c = 0; c < tasks.length; c++) {
      int column = c;
      tasks[c] = header.width() == 0 ? c : PrecedenceMatrix.taskOf(header.text(c), index);
      boolean marked =
          table.body().stream().allMatch(row -> PrecedenceMatrix.isMark(row.cell(column)))
              && table.body().stream().anyMatch(row -> !row.cell(column).isBlank());
      if (c != side && tasks[c] < 0 && marked && IdShape.of(header.text(c)) == index.shape()) {
        table.read(header, c, faults, index::require);
      }
    }
    return tasks;
  }
}
