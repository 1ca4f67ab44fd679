package org.taktline.io.internal.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Row;
import org.taktline.model.columns.TaskColumn;

/** Finds the header of a task table among the titles and notes above it. */
final class HeaderFinder {
  /** Stands for the place of a header that a table does not have. */
  static final int NONE = -1;

  /** The score of three roles with times below them, after which the search ends. */
  private static final int SURE = 15;

  private static final int SEARCHED_ROWS = 100;
  private static final int SEARCHED_COLUMNS = 500;

  private static final int MATRIX_IDS = 3;

  private HeaderFinder() {}

  /** Returns the place of the first row that names the most of our columns, and at least two. */
  static int byNames(List<Row> rows) {
    int best = NONE;
    int bestScore = 0;
    for (int i = 0; i < Math.min(rows.size(), SEARCHED_ROWS) && bestScore < SURE; i++) {
      int score = score(rows, i);
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  /** Counts a row's roles; times below it, and no numbers in it, tell it from details above. */
  private static int score(List<Row> rows, int place) {
    Row row = rows.get(place);
    boolean numbers = row.cells().stream().anyMatch(Times::isTime);
    Set<TaskColumn> roles = EnumSet.noneOf(TaskColumn.class);
    boolean timesBelow = false;
    for (int i = 0; i < Math.min(row.width(), SEARCHED_COLUMNS); i++) {
      int column = i;
      TaskColumn role =
          numbers && row.text(i).length() < 2
              ? TaskColumn.NOTE
              : Headers.read(i, row.text(i)).role();
      roles.add(role);
      timesBelow |=
          role.isTaskTime()
              && rows.subList(place + 1, rows.size()).stream()
                  .limit(5)
                  .anyMatch(below -> Times.isTime(below.cell(column)));
    }
    roles.remove(TaskColumn.NOTE);
    if (roles.size() < 2 || numbers && roles.stream().noneMatch(TaskColumn::isTaskTime)) {
      return 0;
    }
    return 4 * roles.size() + (timesBelow ? 2 : 0) + (numbers ? 0 : 1);
  }

  /**
   * Returns the place of a header that has the ids below it side by side, and so may be numbers.
   */
  static int byMatrix(List<Row> rows) {
    for (int i = 0; i + MATRIX_IDS < Math.min(rows.size(), SEARCHED_ROWS); i++) {
      Row row = rows.get(i);
      List<String> texts = row.cells().stream().limit(SEARCHED_COLUMNS).map(Cell::text).toList();
      List<Row> below = rows.subList(i + 1, i + 1 + MATRIX_IDS);
      for (int c = 0; c < texts.size() && !Times.isTime(row.cell(c)); c++) {
        int ids = c;
        int first =
            Collections.indexOfSubList(texts, below.stream().map(each -> each.text(ids)).toList());
        if (first > ids
            && !texts.get(first).isEmpty()
            && below.stream().allMatch(each -> PrecedenceMatrix.isMark(each.cell(first)))) {
          return i;
        }
      }
    }
    return NONE;
  }

  /** Returns the place of the first row of data: it has a number where the next row has one too. */
  static int firstData(List<Row> rows) {
    for (int i = 0; i < Math.min(rows.size(), SEARCHED_ROWS); i++) {
      Row row = rows.get(i);
      Row next = rows.get(Math.min(i + 1, rows.size() - 1));
      boolean numbers =
          IntStream.range(0, row.width())
              .anyMatch(c -> Times.isTime(row.cell(c)) && Times.isTime(next.cell(c)));
      if (numbers && row.filled().size() >= 2 && !isAboveHeader(rows, i)) {
        return i;
      }
    }
    return 0;
  }

  /** Export details, such as a line number and a year, are narrower than the header below them. */
  private static boolean isAboveHeader(List<Row> rows, int place) {
    int widest =
        rows.stream().limit(place + 1).mapToInt(row -> row.filled().size()).max().orElse(0);
    return rows.stream()
        .skip(place + 1)
        .limit(10)
        .anyMatch(
            row -> row.filled().size() > widest && row.cells().stream().noneMatch(Times::isTime));
  }

  /** Returns the place of the fullest row above the data, whatever its language. */
  static int byShape(List<Row> rows, int firstData) {
    int best = NONE;
    int mostCells = 2;
    for (int i = firstData - 1; i >= Math.max(0, firstData - 3); i--) {
      int cells = rows.get(i).filled().size();
      if (cells >= mostCells
          && !isUnits(rows.get(i))
          && (best == NONE
              || cells > mostCells
              || rows.get(i).number() + 1 == rows.get(i + 1).number())) {
        best = i;
        mostCells = cells;
      }
    }
    return best;
  }

  /** Tells whether a row only gives the units of the columns. */
  static boolean isUnits(Row row) {
    List<String> texts = row.filled();
    boolean lettersAsIds = texts.size() > 1 && row.cells().stream().anyMatch(Times::isTime);
    return !lettersAsIds
        && texts.stream().allMatch(text -> Marks.isNothing(text) || Unit.of(text).isPresent());
  }
}
