package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.columns.TaskColumn;

/**
 * A table whose rows speak of ordered pairs of tasks: {@code from,to}, or a task beside its
 * predecessors or successors. What a pair means, and what other columns say of it, is the caller's.
 */
final class PairTable {
  private static final List<String> TASK = Headers.of(TaskColumn.TASK, TaskColumn.NAME);
  private static final List<String> EARLIER = Headers.of(TaskColumn.PREDECESSORS);
  private static final List<String> LATER = Headers.of(TaskColumn.SUCCESSORS);
  private static final List<String> FROM = List.copyOf(Vocabulary.phrases("header.from"));
  private static final List<String> TO = List.copyOf(Vocabulary.phrases("header.to"));

  /** What is done with a pair, given by places in the line. */
  @FunctionalInterface
  interface Use {
    void accept(int from, int to, Row row) throws InputException;
  }

  /** Two columns, each of which may list several tasks; a list of links may also be empty. */
  record Ends(int from, int to, boolean mayBeOpen) {}

  private final NamedTable table;
  private final List<Ends> ends;

  PairTable(NamedTable table, List<Ends> ends) {
    this.table = table;
    this.ends = ends;
  }

  /** Finds the table by its headers. */
  static Optional<PairTable> find(Grid grid, TaskIndex index) {
    return NamedTable.candidates(grid)
        .filter(table -> !isPair(table.header().filled(), index))
        .map(table -> new PairTable(table, endsOf(table, index)))
        .filter(pairs -> !pairs.ends.isEmpty())
        .findFirst();
  }

  /**
   * "Z,A" is a pair of tasks if there is a task A, although it says "from, to" in two languages.
   */
  private static boolean isPair(List<String> cells, TaskIndex index) {
    return cells.stream().anyMatch(index::isId)
        && cells.stream()
            .allMatch(
                text ->
                    index.isId(text)
                        || index.shape() != IdShape.WORDS && IdShape.of(text) == index.shape());
  }

  /** Tells whether a header has a "from" and a "to". */
  static boolean isFromTo(Row header) {
    List<String> words = header.filled().stream().map(Vocabulary::normalize).toList();
    return words.stream().anyMatch(FROM::contains) && words.stream().anyMatch(TO::contains);
  }

  private static List<Ends> endsOf(NamedTable table, TaskIndex index) {
    int task = table.taskColumn(TASK, index);
    List<Integer> earlier = table.columns(EARLIER);
    List<Integer> later = table.columns(LATER);
    List<Ends> ends = new ArrayList<>();
    boolean numbersRows = !earlier.isEmpty() && !later.isEmpty() && !table.namesTasks(task, index);
    if (task >= 0
        && !numbersRows
        && !(earlier.size() == 1
            && later.size() == 1
            && table.isFilled(earlier.get(0))
            && table.isFilled(later.get(0)))) {
      earlier.forEach(column -> ends.add(new Ends(column, task, true)));
      later.forEach(column -> ends.add(new Ends(task, column, true)));
    }
    int from = earlier.isEmpty() ? table.column(FROM) : earlier.get(0);
    int to = later.isEmpty() ? table.column(TO) : later.get(0);
    if (ends.isEmpty() && from >= 0 && to >= 0) {
      ends.add(new Ends(from, to, false));
    }
    return ends;
  }

  /** Returns the table, for its other columns. */
  NamedTable table() {
    return table;
  }

  /** Tells whether it says more than which pairs there are: it has other columns of numbers. */
  boolean hasFigures() {
    Set<Integer> used = new HashSet<>(table.columns(TASK));
    ends.forEach(pair -> used.addAll(List.of(pair.from(), pair.to())));
    return table.body().stream()
        .anyMatch(
            row ->
                IntStream.range(0, row.width())
                    .anyMatch(c -> !used.contains(c) && Times.isTime(row.cell(c))));
  }

  /** Uses each pair, and records each cell that names no task. */
  void read(TaskIndex index, Faults faults, Consumer<String> warnings, Use use)
      throws InputException {
    for (Ends pair : ends) {
      List<Row> rows = table.body().stream().filter(row -> !isRemark(row, pair, index)).toList();
      String none = pair.mayBeOpen() ? noneWord(rows, pair, index, warnings) : "";
      for (Row row : rows) {
        Set<Integer> from = tasks(row, pair.from(), pair, none, index, faults);
        Set<Integer> to = tasks(row, pair.to(), pair, none, index, faults);
        for (int first : from) {
          for (int second : to) {
            use.accept(first, second, row);
          }
        }
      }
    }
    index.droppedLag().ifPresent(warnings);
  }

  private static String noneWord(
      List<Row> rows, Ends pair, TaskIndex index, Consumer<String> warnings) {
    Optional<String> word =
        Stream.of(pair.from(), pair.to())
            .flatMap(
                column ->
                    NoneWord.in(rows.stream().map(row -> row.cell(column)).toList(), index)
                        .stream())
            .findFirst();
    word.ifPresent(
        none -> warnings.accept(Words.quote(none) + " names no task, and was read as \"none\""));
    return word.orElse("");
  }

  private Set<Integer> tasks(
      Row row, int column, Ends pair, String none, TaskIndex index, Faults faults) {
    Set<Integer> tasks = new LinkedHashSet<>();
    NamedTable.Use use =
        cell -> tasks.addAll(cell.text().equalsIgnoreCase(none) ? Set.of() : index.resolve(cell));
    if (pair.mayBeOpen()) {
      table.read(row, column, faults, use);
    } else {
      table.require(row, column, faults, use);
    }
    return tasks;
  }

  /** Finds a note, a total, a repeated header, or the end mark of benchmark files. */
  private boolean isRemark(Row row, Ends pair, TaskIndex index) {
    Cell from = row.cell(pair.from());
    Cell to = row.cell(pair.to());
    if (!index.resolveKnown(from).isEmpty() || !index.resolveKnown(to).isEmpty()) {
      return false;
    }
    return row.filled().size() == 1
        || from.isBlank() && to.isBlank()
        || TotalWords.begins(row)
        || row.cells().equals(table.header().cells())
        || from.text().equals("-1") && to.text().equals("-1");
  }
}
