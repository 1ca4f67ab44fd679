package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.Precedences;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/**
 * A table of precedences alone: a matrix, pairs under headers that we know, or bare pairs in two
 * columns or in one.
 *
 * @param certain whether it could be nothing else, whatever its sheet is called
 * @param reader reads it
 */
record ArcTable(boolean certain, Reader reader) {
  private static final int SEARCHED_ROWS = 20;
  private static final List<Pattern> ARROWS =
      Stream.of(
              "\\s*+(-+>|=>|\u2192|>)\\s*+",
              "\\s*+;\\s*+",
              "\\s*+,\\s*+",
              "\\s++-\\s++",
              "\\s++",
              "-")
          .map(Pattern::compile)
          .toList();

  /** Adds the table's relations, and records its faults. */
  @FunctionalInterface
  interface Reader {
    void read(Precedences precedences, Faults faults, Consumer<String> warnings)
        throws InputException;
  }

  static Optional<ArcTable> find(Grid grid, TaskIndex index) {
    return MatrixSheet.find(grid, index)
        .map(matrix -> new ArcTable(matrix.isLabelled(), matrix::read))
        .or(
            () ->
                PairTable.find(grid, index)
                    .map(pairs -> new ArcTable(!pairs.hasFigures(), readerOf(pairs, index))))
        .or(() -> barePairs(grid, index));
  }

  private static Reader readerOf(PairTable pairs, TaskIndex index) {
    return (precedences, faults, warnings) ->
        pairs.read(index, faults, warnings, (from, to, row) -> precedences.add(from, to));
  }

  /** Takes the first two columns that name tasks, in the first row where two do. */
  private static Optional<ArcTable> barePairs(Grid original, TaskIndex index) {
    // Blanks around the arrows may have been taken for separators.
    boolean arrows =
        original.delimiter() == ' '
            && original.rows().stream().anyMatch(row -> ARROWS.get(0).matcher(whole(row)).find());
    Grid grid = arrows || original.width() == 1 ? split(original, index) : original;
    List<Row> rows = grid.rows();
    for (int i = 0; i < Math.min(rows.size(), SEARCHED_ROWS); i++) {
      Row row = rows.get(i);
      int[] ends =
          IntStream.range(0, row.width())
              .filter(c -> !index.resolveKnown(row.cell(c)).isEmpty())
              .toArray();
      if (ends.length >= 2) {
        // A third such column may be a count of the rows as well as a weight, so it is not guessed.
        return ends.length > 2
            ? Optional.empty()
            : Optional.of(barePairs(grid, i, ends[0], ends[1], index));
      }
    }
    return Optional.empty();
  }

  private static ArcTable barePairs(Grid grid, int first, int left, int right, TaskIndex index) {
    // A row above with one task, or with two unknown ids, is a pair too, perhaps a faulty one.
    int start = first;
    while (start > 0 && isData(grid.rows().get(start - 1), left, right, index)) {
      start--;
    }
    NamedTable table = NamedTable.below(grid, start - 1);
    boolean headed =
        start > 0 && !table.header().cell(left).isBlank() && !table.header().cell(right).isBlank();
    boolean reversed =
        headed && table.body().stream().allMatch(row -> runsBackward(row, left, right, index));
    PairTable.Ends ends =
        new PairTable.Ends(reversed ? right : left, reversed ? left : right, true);
    Reader pairs = readerOf(new PairTable(table, List.of(ends)), index);
    return new ArcTable(
        false,
        (precedences, faults, warnings) -> {
          if (headed) {
            warnings.accept(
                "the tasks under "
                    + Words.quote(table.header().text(ends.from()))
                    + " were taken to come before those under "
                    + Words.quote(table.header().text(ends.to()))
                    + "; the headers from and to leave no doubt");
          }
          pairs.read(precedences, faults, warnings);
        });
  }

  private static boolean isData(Row row, int left, int right, TaskIndex index) {
    return IntStream.of(left, right).anyMatch(c -> index.find(row.text(c)) >= 0)
        || index.shape() != IdShape.WORDS
            && IntStream.of(left, right).allMatch(c -> IdShape.of(row.text(c)) == index.shape());
  }

  private static boolean runsBackward(Row row, int left, int right, TaskIndex index) {
    int later =
        index.resolveKnown(row.cell(left)).stream()
            .mapToInt(task -> task)
            .min()
            .orElse(Integer.MAX_VALUE);
    return index.resolveKnown(row.cell(right)).stream().allMatch(task -> task < later);
  }

  /** Makes two columns of cells such as "1;2" or "A -> B"; a chain gives a row for each step. */
  private static Grid split(Grid grid, TaskIndex index) {
    List<Row> rows = new ArrayList<>();
    for (Row row : grid.rows()) {
      String[] items = {whole(row)};
      for (int i = 0; i < ARROWS.size() && items.length == 1 && index.find(whole(row)) < 0; i++) {
        items = ARROWS.get(i).split(whole(row), i == 0 ? 0 : 2);
      }
      boolean tasks =
          Stream.of(items).anyMatch(item -> index.find(item) >= 0 || IdShape.of(item).hasDigits());
      for (int i = 1; tasks && i < items.length; i++) {
        rows.add(Row.of(row.number(), List.of(Cell.of(items[i - 1]), Cell.of(items[i]))));
      }
    }
    return new Grid(grid.name(), rows, grid.delimiter(), grid.hidden());
  }

  private static String whole(Row row) {
    return String.join(" ", row.filled());
  }
}
