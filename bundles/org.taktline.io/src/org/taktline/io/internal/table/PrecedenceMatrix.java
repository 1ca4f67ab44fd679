package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taktline.io.internal.Precedences;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.columns.TaskColumn;

/**
 * The marks of a precedence matrix. A row comes before the columns that it marks, unless only the
 * reverse follows the order of the rows. A -1 marks the other way round.
 */
final class PrecedenceMatrix {
  private static final Set<String> TICKS =
      Set.of("+", "*", "\u2713", "\u2714", "\u221A", "\u25CF", "\u2022");
  private static final Pattern ZERO_OR_ONE =
      Pattern.compile("([-+\u2212]?)([01])(?:[.,]0{1,2})?(?:[eE][-+]?0++)?");

  private static final List<String> TASK = Headers.of(TaskColumn.TASK);

  private record Mark(int row, int column) {}

  private final List<Mark> marks = new ArrayList<>();

  /** Tells whether a cell could be one of a matrix. */
  static boolean isMark(Cell cell) {
    return Marks.isFlag(cell.text())
        || TICKS.contains(cell.text())
        || ZERO_OR_ONE.matcher(Numbers.narrow(cell.text())).matches();
  }

  /** Returns the task that heads a column, as "A" or "Task A"; or -1. */
  static int taskOf(String header, TaskIndex index) {
    int task = index.find(header);
    int blank = header.indexOf(' ');
    boolean titled =
        task < 0 && blank > 0 && TASK.contains(Vocabulary.normalize(header.substring(0, blank)));
    return titled ? index.find(header.substring(blank + 1)) : task;
  }

  /** Names the columns of a task table that are a matrix. */
  static String describe(List<Column> columns) {
    return "a precedence matrix in columns "
        + Grid.letters(columns.get(0).index())
        + " to "
        + Grid.letters(columns.get(columns.size() - 1).index());
  }

  /** Reads the cell of two tasks, which are given by their places in the line. */
  void mark(int row, int column, Cell cell) throws BadCell {
    if (row == column) {
      return; // The diagonal is often filled in, to guide the eye.
    }
    if (!isMark(cell)) {
      throw new BadCell(
          Words.quote(cell.text()) + " is no mark of a precedence matrix; write 1, 0 or nothing");
    }
    Matcher number = ZERO_OR_ONE.matcher(Numbers.narrow(cell.text()));
    boolean numeric = number.matches();
    if (numeric
        ? number.group(2).equals("1")
        : TICKS.contains(cell.text()) || Marks.flag(cell.text())) {
      boolean negative = numeric && !number.group(1).isEmpty() && !number.group(1).equals("+");
      marks.add(negative ? new Mark(column, row) : new Mark(row, column));
    }
  }

  /** Adds the relations, given each task's rank among the rows, and says how they were read. */
  void addTo(Precedences precedences, IntUnaryOperator rank, Consumer<String> warnings)
      throws InputException {
    long against =
        marks.stream()
            .filter(mark -> rank.applyAsInt(mark.row()) > rank.applyAsInt(mark.column()))
            .count();
    boolean reversed = against > 0 && against == marks.size();
    if (reversed) {
      warnings.accept(
          "in the matrix each column was taken to come before the rows that it marks, as only that follows the order of the rows");
    } else if (against > 0) {
      warnings.accept("in the matrix each row was taken to come before the columns that it marks");
    }
    for (Mark mark : marks) {
      precedences.add(reversed ? mark.column() : mark.row(), reversed ? mark.row() : mark.column());
    }
  }
}
