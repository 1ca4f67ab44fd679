package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Row;
import org.taktline.model.columns.CellKind;
import org.taktline.model.columns.TaskColumn;

/** Joins the rows of a task whose id is one merged cell, so that its time counts once. */
final class MergedRows {
  private MergedRows() {}

  /** Returns the rows below the header. Further lines of text or of links join the first. */
  static List<Row> of(Layout layout) {
    int ids = layout.indexOf(TaskColumn.TASK);
    List<Row> rows = new ArrayList<>();
    for (Row row : layout.body()) {
      if (row.cell(ids).carried() && !rows.isEmpty() && continues(row, layout)) {
        rows.set(rows.size() - 1, join(rows.get(rows.size() - 1), row));
      } else {
        rows.add(row);
      }
    }
    return rows;
  }

  private static boolean continues(Row row, Layout layout) {
    return layout.columns().stream()
        .filter(column -> isOwn(row.cell(column.index())))
        .allMatch(column -> column.role().isLink() || column.role().kind() == CellKind.TEXT);
  }

  private static Row join(Row first, Row next) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < Math.max(first.width(), next.width()); i++) {
      Cell cell = first.cell(i);
      if (isOwn(next.cell(i)) && cell.kind() != Cell.Kind.DATE) {
        boolean alone = cell.isBlank() || next.cell(i).kind() == Cell.Kind.DATE;
        cell = alone ? next.cell(i) : Cell.of(cell.text() + "\n" + next.text(i));
      }
      cells.add(cell);
    }
    return Row.of(first.number(), cells);
  }

  private static boolean isOwn(Cell cell) {
    return !cell.isBlank() && !cell.carried();
  }
}
