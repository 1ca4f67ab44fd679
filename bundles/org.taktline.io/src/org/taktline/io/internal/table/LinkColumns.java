package org.taktline.io.internal.table;

import java.util.Comparator;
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
    char delimiter = layout.grid().delimiter();
    if (layout.header().width() > 0 && (delimiter == ',' || delimiter == ';')) {
      findSpills(delimiter);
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
  private void findSpills(char delimiter) {
    int span = layout.header().span();
    int shortest = Math.max(span, rows.stream().mapToInt(Row::span).min().orElse(0));
    List<Column> splittable =
        layout.columns(
            column ->
                column.role().isLink()
                    || column.role().holdsTimes()
                    || column.role() == Role.STATION);
    for (Row row : rows) {
      boolean unclaimed = row.width() > span && layout.columns().get(row.width() - 1).isFree();
      if (unclaimed || row.width() <= span && row.span() > shortest) {
        splittable.stream()
            .filter(column -> spills(row, column))
            .max(Comparator.comparing(column -> column.role().isLink()))
            .ifPresent(
                column ->
                    faults.add(
                        layout.grid().place(row, column.index()),
                        "the row has more cells than the header, so "
                            + Words.quote(
                                row.text(column.index()) + delimiter + row.text(column.index() + 1))
                            + " may be meant as one; put quotes around it"
                            + (unclaimed
                                ? ", or give --columns ignore=" + Grid.letters(row.width() - 1)
                                : "")));
      }
    }
  }

  private boolean spills(Row row, Column column) {
    Cell next = row.cell(column.index() + 1);
    if (column.role().isLink()) {
      return !row.cell(column.index()).isBlank() && !index.resolveKnown(next).isEmpty();
    }
    return (row.text(column.index()) + " " + next.text()).matches("\\d++ \\d++");
  }
}
