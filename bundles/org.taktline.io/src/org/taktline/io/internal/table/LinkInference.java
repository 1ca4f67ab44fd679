package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.taktline.io.Source;
import org.taktline.io.internal.Limits;
import org.taktline.io.internal.grid.Cell;
import org.taktline.model.columns.TaskColumn;

/** Finds the columns that name tasks, and the column of the ids that they name. */
final class LinkInference {
  private final Source source;
  private final Layout layout;
  private final ColumnContent content;
  private final Map<List<Integer>, TaskIndex> indexes = new HashMap<>();

  /** How well one column's cells name the tasks of another. */
  private record Links(
      Column ids, Column column, int backward, int forward, int fitting, int faulty, int without) {
    boolean fit() {
      return without > 0
          && fitting > 0
          && fitting >= (ColumnContent.MOST - 0.1) * (fitting + faulty);
    }
  }

  LinkInference(Source source, Layout layout, ColumnContent content) {
    this.source = source;
    this.layout = layout;
    this.content = content;
  }

  /** Finds a matrix: columns of marks that are headed by the ids of most tasks. */
  void findMatrix() {
    List<Column> marks =
        layout.columns(
            column ->
                !column.header().isEmpty()
                    && !layout.isChosen(column)
                    && content.rows().stream()
                            .filter(row -> !PrecedenceMatrix.isMark(row.cell(column.index())))
                            .limit(2)
                            .count()
                        < 2);
    if (marks.size() < 2 || 2 * marks.size() < content.rows().size()) {
      return;
    }
    for (Column ids :
        layout.columns(c -> c.index() < ColumnContent.MOST_CANDIDATES && content.isDistinct(c))) {
      TaskIndex index = index(ids, false);
      List<Column> matrix =
          marks.stream()
              .filter(c -> !c.equals(ids) && PrecedenceMatrix.taskOf(c.header(), index) >= 0)
              .toList();
      if (matrix.size() > 1 && 2 * matrix.size() > content.rows().size()) {
        matrix.forEach(column -> layout.set(column.as(TaskColumn.MATRIX)));
        if (matrix.size() < content.rows().size()) {
          warnOfStrays(marks, matrix);
        }
        if (!layout.has(role -> role == TaskColumn.TASK) && ids.isFree()) {
          layout.infer(ids.as(TaskColumn.TASK));
        }
        return;
      }
    }
  }

  /** A slip in a header would lose that task's precedences. */
  private void warnOfStrays(List<Column> marks, List<Column> matrix) {
    int first = matrix.get(0).index();
    int last = matrix.get(matrix.size() - 1).index();
    for (Column column :
        layout.columns(c -> c.isFree() && c.index() >= first - 1 && c.index() <= last + 1)) {
      if (content.share(column, PrecedenceMatrix::isMark) > 0
          && (marks.contains(column) || column.header().isEmpty())) {
        layout.assume(
            column + " is not used as part of the precedence matrix, as no task has that id");
      }
    }
  }

  /** Counts the cells of precedences that name tasks by the ids in this column. */
  int hits(Column ids) {
    TaskIndex index = index(ids, false);
    return layout.columns(c -> c.role().isLink()).stream()
            .mapToInt(link -> links(ids, link, index).fitting())
            .sum()
        + layout
            .columns(
                c ->
                    c.role() == TaskColumn.MATRIX
                        && PrecedenceMatrix.taskOf(c.header(), index) >= 0)
            .size();
  }

  /** Takes another column for the ids if the precedences name its cells, and not those of ours. */
  void reconsiderIds() {
    Column ids = layout.columns().get(layout.indexOf(TaskColumn.TASK));
    List<Column> lists = layout.columns(column -> column.role().isLink());
    List<Links> now = lists.stream().map(list -> links(ids, list)).toList();
    if (layout.isChosen(ids)
        || now.stream().mapToInt(links -> links.faulty() - links.fitting()).sum() <= 0) {
      return;
    }
    List<Column> better =
        layout.columns(
            c ->
                c.index() < ColumnContent.MOST_CANDIDATES
                    && !layout.isChosen(c)
                    && !c.role().isLink()
                    && !c.role().kind().holdsTimes()
                    && content.isDistinct(c)
                    && lists.stream().allMatch(list -> links(c, list).faulty() == 0)
                    && hits(c) > 0);
    if (better.size() == 1) {
      takeIds(better.get(0));
    }
  }

  /** Looks for a list of tasks under a header that we do not know. */
  void findList() throws ColumnDoubt {
    List<Links> readings = readings();
    if (readings.isEmpty()) {
      return;
    }
    Links best = readings.get(0);
    boolean headed = layout.indexOf(TaskColumn.TASK) >= 0 && layout.has(TaskColumn::isTaskTime);
    if (headed && couldBeCounts(best)) {
      readings.stream()
          .map(Links::column)
          .forEach(
              column ->
                  layout.assume(
                      column
                          + " is not used, although it could name tasks; if it does, give "
                          + Cures.giving(
                              source, layout, column, TaskColumn.PREDECESSORS.header())));
      return;
    }
    List<Column> lists = readings.stream().map(Links::column).distinct().toList();
    if (lists.size() > 1) {
      throw new ColumnDoubt(
          "the precedences could be in " + ColumnInference.list(lists),
          readings.stream()
              .map(links -> layout.entry(likelierDirection(links).header(), links.column()))
              .distinct()
              .toList());
    }
    if (best.ids().role() != TaskColumn.TASK) {
      takeIds(
          ColumnInference.only(
              layout, readings.stream().map(Links::ids).toList(), TaskColumn.TASK));
    }
    layout.infer(best.column().as(direction(best)));
  }

  /** Returns the readings that fit, the likeliest first, without those that a better one beats. */
  private List<Links> readings() {
    int known = layout.indexOf(TaskColumn.TASK);
    boolean settled = known >= 0 && layout.isChosen(layout.columns().get(known));
    List<Column> idColumns =
        layout.columns(
            c ->
                c.index() == known
                    || !settled
                        && (known < 0 && c.role() == TaskColumn.NAME
                            || c.isFree()
                                && c.index() < ColumnContent.MOST_CANDIDATES
                                && content.isDistinct(c)));
    List<Links> readings = new ArrayList<>();
    for (Column ids : idColumns) {
      content.free(c -> !c.equals(ids)).stream()
          .map(column -> links(ids, column))
          .filter(
              links ->
                  links.fit() && (known < 0 || ids.index() == known || !content.holdsTimes(ids)))
          .forEach(readings::add);
    }
    readings.sort(
        Comparator.comparing((Links links) -> content.isCounting(links.ids()))
            .thenComparing(Links::faulty)
            .thenComparing(links -> -links.backward() - links.forward()));
    return ColumnChooser.prefer(
        ColumnChooser.prefer(readings, links -> !couldBeCounts(links)),
        links -> links.ids().index() == known);
  }

  /** The column that had the ids becomes the names, if it has words and none has them. */
  private void takeIds(Column ids) {
    for (Column old : layout.columns(column -> column.role() == TaskColumn.TASK)) {
      boolean names = layout.indexOf(TaskColumn.NAME) < 0 && content.holdsWords(old);
      layout.set(names ? old.as(TaskColumn.NAME) : old.keptAsNote());
    }
    layout.infer(ids.as(TaskColumn.TASK));
  }

  /** Single small numbers are as likely a quantity or a zone, unless a header speaks for them. */
  private boolean couldBeCounts(Links links) {
    return links.backward() + links.forward() == links.fitting()
        && content.isCounting(links.ids())
        && hints(links).isEmpty()
        && !isOnlyAbove(links);
  }

  /** Counts would not keep naming a row above their own, and a new one nearly every time. */
  private boolean isOnlyAbove(Links links) {
    long named =
        content.cells(links.column()).stream()
            .map(Cell::text)
            .filter(text -> text.matches("[1-9].*"))
            .distinct()
            .count();
    return links.forward() == 0
        && links.faulty() == 0
        && named > 2
        && named >= ColumnContent.MOST * links.backward();
  }

  private static List<TaskColumn> hints(Links links) {
    return Headers.lookAlikes(links.column().header()).stream().filter(TaskColumn::isLink).toList();
  }

  /**
   * Tables list tasks roughly in their order, so predecessors mostly stand above. A header that
   * only resembles one of ours never overrules that: a letter or two can reverse its meaning.
   */
  private TaskColumn direction(Links links) throws ColumnDoubt {
    TaskColumn likelier = likelierDirection(links);
    boolean clear =
        Math.max(links.backward(), links.forward())
            >= ColumnContent.MOST * (links.backward() + links.forward());
    List<TaskColumn> hints = hints(links);
    if (hints.contains(likelier) && (clear || hints.size() == 1) || clear && hints.isEmpty()) {
      return likelier;
    }
    TaskColumn first = clear || hints.size() != 1 ? likelier : hints.get(0);
    TaskColumn second =
        first == TaskColumn.PREDECESSORS ? TaskColumn.SUCCESSORS : TaskColumn.PREDECESSORS;
    throw new ColumnDoubt(
        links.column() + " names tasks, which could come before or after",
        Stream.of(first.header(), second.header(), "ignore")
            .map(role -> layout.entry(role, links.column()))
            .toList());
  }

  private static TaskColumn likelierDirection(Links links) {
    return links.backward() >= links.forward() ? TaskColumn.PREDECESSORS : TaskColumn.SUCCESSORS;
  }

  private TaskIndex index(Column ids, boolean withNames) {
    int names = withNames ? layout.indexOf(TaskColumn.NAME) : -1;
    return indexes.computeIfAbsent(
        List.of(ids.index(), names),
        any ->
            names < 0
                ? new TaskIndex(content.cells(ids).stream().map(Cell::text).toList(), List.of())
                : layout.index(content.rows(), ids.index()));
  }

  private Links links(Column ids, Column column) {
    return links(ids, column, index(ids, ids.role() == TaskColumn.TASK));
  }

  private Links links(Column ids, Column column, TaskIndex index) {
    List<Cell> cells = content.cells(column);
    String none = NoneWord.in(cells, index).orElse("");
    int backward = 0;
    int forward = 0;
    int fitting = 0;
    int faulty = 0;
    for (int i = 0;
        i < cells.size() && faulty < 100 + fitting && backward + forward < Limits.RELATIONS;
        i++) {
      try {
        Set<Integer> named =
            cells.get(i).text().equalsIgnoreCase(none) ? Set.of() : index.resolve(cells.get(i));
        for (int other : named) {
          backward += other < i ? 1 : 0;
          forward += other > i ? 1 : 0;
        }
        // No task precedes itself, but a column of counts names one's own row sooner or later.
        faulty += named.contains(i) ? cells.size() : 0;
        fitting += named.isEmpty() ? 0 : 1;
      } catch (BadCell e) {
        faulty++;
      }
    }
    return new Links(
        ids, column, backward, forward, fitting, faulty, cells.size() - fitting - faulty);
  }
}
