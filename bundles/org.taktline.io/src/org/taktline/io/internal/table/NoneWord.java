package org.taktline.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.taktline.io.internal.grid.Cell;

/** Finds a word for "none" in a language that we do not know, in a column that lists tasks. */
final class NoneWord {
  private static final int SEARCHED_ROWS = 200;

  private NoneWord() {}

  /**
   * Returns the one word in the column that names no task, if it cannot be a mistyped id. Some task
   * has no predecessor, so the word must say that if no cell is empty; else it must stand in the
   * first row, among ids that are no words.
   */
  static Optional<String> in(List<Cell> cells, TaskIndex index) {
    Set<String> unknown = new HashSet<>();
    String word = "";
    for (int i = 0; i < cells.size() && unknown.size() < 2; i = next(i, cells.size())) {
      Cell cell = cells.get(i);
      if (isWord(cell) && !Marks.isNothing(cell.text()) && index.resolveKnown(cell).isEmpty()) {
        word = cell.text();
        unknown.add(word.toLowerCase(Locale.ROOT));
      }
    }
    if (unknown.size() != 1) {
      return Optional.empty();
    }
    boolean words = IdShape.of(word) == IdShape.WORDS;
    boolean unlikeIds =
        IdShape.of(word) != index.shape() || word.length() == 1 && !word.matches("[A-Za-z]");
    boolean none =
        cells.stream().anyMatch(cell -> isEmpty(cell, index))
            ? cells.get(0).text().equalsIgnoreCase(word)
                && unlikeIds
                && (words || index.shape().hasDigits())
            : unlikeIds || words;
    return none ? Optional.of(word) : Optional.empty();
  }

  private static boolean isEmpty(Cell cell, TaskIndex index) {
    return Marks.isNothing(cell.text()) || cell.text().equals("0") && index.find("0") < 0;
  }

  /** Steps through the first rows and the last, where tasks without links mostly stand. */
  private static int next(int row, int rows) {
    return row + 1 == SEARCHED_ROWS ? Math.max(row + 1, rows - SEARCHED_ROWS) : row + 1;
  }

  private static boolean isWord(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT
        && cell.text().chars().noneMatch(c -> Character.isDigit(c) || c == '?' || c == '=');
  }
}
