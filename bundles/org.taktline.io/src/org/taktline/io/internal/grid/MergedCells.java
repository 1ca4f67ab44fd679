package org.taktline.io.internal.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/**
 * Repeats a merged cell in each of its rows that has content. Headings are not repeated, as the row
 * below a header may hold its units; nor is anything repeated sideways.
 */
final class MergedCells {
  private final NavigableMap<Integer, Row> rows = new TreeMap<>();
  private final BitSet filledColumns = new BitSet();
  private final BitSet rowsWithFigures = new BitSet();
  private final int firstWideRow;

  private MergedCells(List<Row> sheet) {
    for (Row row : sheet) {
      rows.put(row.number(), row);
      for (int column = 0; column < row.width(); column++) {
        filledColumns.set(column, filledColumns.get(column) || !row.cell(column).isBlank());
      }
      rowsWithFigures.set(row.number(), row.cells().stream().anyMatch(Cell::isFigure));
    }
    firstWideRow =
        sheet.stream()
            .filter(row -> row.filled().size() > 1)
            .mapToInt(Row::number)
            .findFirst()
            .orElse(0);
  }

  static List<Row> fill(
      List<Row> sheet, List<Merge> merges, GridBudget budget, Consumer<String> warnings)
      throws InputException {
    if (merges.isEmpty()) {
      return sheet;
    }
    MergedCells cells = new MergedCells(sheet);
    List<String> repeated = new ArrayList<>();
    List<String> sideways = new ArrayList<>();
    for (Merge merge : merges) {
      Row top = cells.rows.get(merge.top());
      Cell cell = top == null ? Cell.BLANK : top.cell(merge.left());
      if (!cell.isBlank() && !cells.isHeading(merge) && cells.repeat(cell, merge, budget)) {
        repeated.add(merge.toString());
      }
      if (cell.isFigure() && hasAny(cells.filledColumns, merge.left() + 1, merge.right())) {
        sideways.add(merge.toString());
      }
    }
    if (!repeated.isEmpty()) {
      warnings.accept("a merged cell counts in full for each of its rows: " + Words.list(repeated));
    }
    if (!sideways.isEmpty()) {
      warnings.accept(
          "a number that is merged across columns counts for the first alone: "
              + Words.list(sideways));
    }
    return List.copyOf(cells.rows.values());
  }

  /** A heading has no figure beside it, and stands above the figures or at the very top. */
  private boolean isHeading(Merge merge) {
    return !hasAny(rowsWithFigures, merge.top(), merge.bottom())
        && (merge.top() <= firstWideRow || rowsWithFigures.nextSetBit(0) > merge.bottom());
  }

  private boolean repeat(Cell cell, Merge merge, GridBudget budget) throws InputException {
    Collection<Row> below =
        List.copyOf(rows.subMap(merge.top(), false, merge.bottom(), true).values());
    for (Row row : below) {
      List<Cell> cells = new ArrayList<>(row.cells());
      while (cells.size() <= merge.left()) {
        cells.add(Cell.BLANK);
      }
      budget.spend(Math.max(1, cells.size() - row.width()));
      cells.set(merge.left(), new Cell(cell.text(), cell.kind(), true));
      rows.put(row.number(), Row.of(row.number(), cells));
    }
    return !below.isEmpty();
  }

  private static boolean hasAny(BitSet set, int from, int to) {
    int next = set.nextSetBit(from);
    return next >= 0 && next <= to;
  }
}
