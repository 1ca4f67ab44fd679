package org.taktline.io.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.taktline.io.internal.Precedences;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.columns.TaskColumn;

/** Reads the predecessors, the successors and the precedence matrix of a task table. */
final class LinkColumns {
  /** So many relations, all against the order of the rows, are worth a warning. */
  private static final int TELLING_RELATIONS = 3;

  private final TaskTable table;
  private final Layout layout;
  private final TaskIds ids;
  private final TaskIndex index;
  private final Precedences precedences;
  private int along;
  private int against;

  LinkColumns(TaskTable table, TaskIds ids) {
    this.table = table;
    this.ids = ids;
    layout = table.layout();
    index = TaskIndex.of(table.line());
    precedences = new Precedences(table.source(), table.line());
  }

  void read() throws InputException {
    for (Column column : layout.columns(c -> c.role().isLink())) {
      read(column);
    }
    index.droppedLag().ifPresent(layout::assume);
    readMatrix();
    precedences.store();
    char delimiter = layout.grid().delimiter();
    if (layout.header().width() > 0 && (delimiter == ',' || delimiter == ';')) {
      findSpills(delimiter);
    }
  }

  private void read(Column column) throws InputException {
    Optional<String> none = NoneWord.in(table.cells(column), index);
    none.ifPresent(
        word ->
            layout.assume(
                Words.quote(word) + " in " + column + " names no task, and was read as \"none\""));
    boolean earlier = column.role() == TaskColumn.PREDECESSORS;
    along = 0;
    against = 0;
    table.forEachCell(
        column,
        (task, cell) -> {
          if (!cell.text().equalsIgnoreCase(none.orElse(""))) {
            for (int named : index.resolve(cell)) {
              int other = nearest(named, task, earlier);
              add(earlier ? other : task, earlier ? task : other);
            }
          }
        });
    if (along == 0 && against >= TELLING_RELATIONS && !layout.isCertain(column)) {
      String reverse = (earlier ? TaskColumn.SUCCESSORS : TaskColumn.PREDECESSORS).header();
      layout.assume(
          column
              + " was read as "
              + column.label()
              + ", so the rows run against the order of work; if it holds "
              + reverse
              + ", give "
              + Cures.giving(table.source(), layout, column, reverse));
    }
  }

  private void add(int earlier, int later) throws InputException {
    along += earlier < later ? 1 : 0;
    against += earlier > later ? 1 : 0;
    precedences.add(earlier, later);
  }

  /** Of several tasks with one name, a predecessor is the nearest above. */
  private int nearest(int named, int task, boolean earlier) {
    NavigableSet<Integer> namesakes = ids.namesakesOf(named);
    if (namesakes.isEmpty()) {
      return named;
    }
    layout.assume(
        "a repeated name among the "
            + (earlier
                ? "predecessors means the nearest such task above"
                : "successors means the nearest such task below"));
    Integer nearest = earlier ? namesakes.lower(task) : namesakes.higher(task);
    return nearest != null ? nearest : earlier ? namesakes.first() : namesakes.last();
  }

  private void readMatrix() throws InputException {
    PrecedenceMatrix matrix = new PrecedenceMatrix();
    for (Column column : layout.columns(c -> c.role() == TaskColumn.MATRIX)) {
      int other = PrecedenceMatrix.taskOf(column.header(), index);
      if (other < 0) {
        table
            .faults()
            .add(
                layout.grid().place(layout.header(), column.index()),
                "a column of the matrix must be headed by a task, and there is no task "
                    + Words.quote(column.header()));
      } else {
        table.forEachCell(column, (task, cell) -> matrix.mark(task, other, cell));
      }
    }
    matrix.addTo(precedences, IntUnaryOperator.identity(), layout::assume);
  }

  /** A list or a decimal comma without quotes pushes the rest of its row to the right. */
  private void findSpills(char delimiter) {
    List<Row> rows = table.rows();
    int span = layout.header().span();
    int shortest = Math.max(span, rows.stream().mapToInt(Row::span).min().orElse(0));
    List<Column> splittable =
        layout.columns(
            column ->
                column.role().isLink()
                    || column.role().kind().holdsTimes()
                    || column.role() == TaskColumn.STATION);
    for (Row row : rows) {
      boolean unclaimed = row.width() > span && layout.columns().get(row.width() - 1).isFree();
      if (unclaimed || row.width() <= span && row.span() > shortest) {
        splittable.stream()
            .filter(column -> spills(row, column))
            .max(Comparator.comparing(column -> column.role().isLink()))
            .ifPresent(
                column ->
                    table
                        .faults()
                        .add(
                            layout.grid().place(row, column.index()),
                            "the row has more cells than the header, so "
                                + Words.quote(
                                    row.text(column.index())
                                        + delimiter
                                        + row.text(column.index() + 1))
                                + " may be meant as one; put quotes around it"
                                + (unclaimed
                                    ? ", or give "
                                        + Cures.giving(
                                            table.source(),
                                            layout,
                                            layout.columns().get(row.width() - 1),
                                            "ignore")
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
