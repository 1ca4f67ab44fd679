package org.taktline.io.internal.table;

import java.util.List;
import org.taktline.io.Source;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.Precedences;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;

/** Reads the predecessors and successors of a task table. */
final class LinkColumns {

  private final Layout layout;
  private final List<Row> rows;
  private final Faults faults;
  private final TaskIndex index;
  private final Precedences precedences;

  LinkColumns(Source source, Layout layout, List<Row> rows, Line line, Faults faults) {

    this.layout = layout;
    this.rows = rows;
    this.faults = faults;
    index = TaskIndex.of(line);
    precedences = new Precedences(source, line);
  }

  void read() throws InputException {
    for (Column column : layout.columns(c -> c.role().isLink())) {
      for (int task = 0; task < rows.size(); task++) {
        read(task, column);
      }
    }
    precedences.store();
    if (layout.header().width() > 0) {
      rows.forEach(this::checkWidth);
    }
  }

  private void read(int task, Column column) throws InputException {
    Row row = rows.get(task);
    try {
      for (int other : index.resolve(row.cell(column.index()))) {
        if (column.role() == Role.PREDECESSORS) {
          precedences.add(other, task);
        } else {
          precedences.add(task, other);
        }
      }
    } catch (BadCell e) {
      faults.add(
          layout.grid().place(row, column.index()),
          column.label()
              + " of task "
              + Words.quote(row.text(layout.indexOf(Role.TASK)))
              + ": "
              + e.getMessage());
    }
  }

  /** A list or a decimal comma without quotes pushes the rest of its row to the right. */
  private void checkWidth(Row row) {
    int last = row.width() - 1;
    char delimiter = layout.grid().delimiter();
    if ((delimiter == ',' || delimiter == ';')
        && last >= layout.header().width()
        && layout.columns().get(last).isFree()) {
      Cell extra = row.cell(last);
      if (Times.isTime(extra) || !index.resolveKnown(extra).isEmpty()) {
        faults.add(
            layout.grid().place(row, last),
            Words.quote(extra.text())
                + " stands under no header; put quotes around a cell that holds '"
                + delimiter
                + "', or give --columns ignore="
                + Grid.letters(last));
      }
    }
  }
}
