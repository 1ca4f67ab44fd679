package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.taktline.io.Source;
import org.taktline.io.internal.Limits;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** Finds the ids, times and precedences that no header names, where only one reading fits. */
final class ColumnInference {
  /** A column with a few faulty cells still fits, so that they are reported and not passed over. */
  private static final double MOST = 0.75;

  private static final int MOST_CANDIDATES = 40;

  private final Source source;
  private final Layout layout;
  private final List<Row> rows;
  private final List<String> findings = new ArrayList<>();
  private final Map<Integer, TaskIndex> indexes = new HashMap<>();

  /** How well one column's cells name the tasks of another. */
  private record Links(
      Column ids, Column column, int backward, int forward, int fitting, int faulty, int without) {
    boolean fit() {
      return without > 0 && fitting > 0 && fitting >= (MOST - 0.1) * (fitting + faulty);
    }
  }

  ColumnInference(Source source, Layout layout) {
    this.source = source;
    this.layout = layout;
    rows =
        layout.body().stream()
            .filter(row -> row.filled().size() > 1 && !Footers.isFooter(row))
            .toList();
  }

  /** Fills in the roles that are missing, or only checks that the needed ones are there. */
  void complete(boolean mayInfer) throws InputException {
    if (layout.body().isEmpty()) {
      throw source.fault(
          layout.grid().prefix()
              + (layout.header().width() == 0
                  ? "there is no table"
                  : "there are no tasks below the header"));
    }
    if (!layout.isNamed()
        && rows.stream().flatMap(row -> row.cells().stream()).noneMatch(Times::isTime)) {
      throw source.fault(
          layout.grid().prefix()
              + "there is no task table, which needs a column of tasks and a column of times");
    }
    boolean foreign = !layout.has(Role::isTaskTime) && !layout.has(Role::isLink);
    if (mayInfer && !layout.has(Role::isLink)) {
      inferLinks();
    }
    if (layout.indexOf(Role.TASK) < 0) {
      inferIds(mayInfer);
    }
    if (!layout.has(Role::isTaskTime)) {
      List<Column> times =
          mayInfer ? free(c -> share(c, Times::isTime) >= MOST && !isCounting(c)) : List.of();
      take(only(ColumnChooser.prefer(times, this::hintsAtTime), Role.TIME), Role.TIME);
    }
    List<Column> prose =
        free(
            c ->
                share(c, cell -> cell.text().chars().filter(Character::isLetter).count() > 1)
                    >= MOST);
    prose = ColumnChooser.prefer(prose, this::isDistinct);
    if (mayInfer && foreign && layout.indexOf(Role.NAME) < 0 && prose.size() == 1) {
      take(prose.get(0), Role.NAME);
    }
    if (!findings.isEmpty()) {
      layout.assume(
          "assumed from the content: "
              + String.join(", ", findings)
              + (layout.has(Role::isLink) ? "" : ", and no precedences")
              + "; --columns can change that");
    }
  }

  /** Narrows rival id columns to those that the precedences name, and that look most like ids. */
  List<Column> likeliestIds(List<Column> rivals) {
    List<Column> links = layout.columns(column -> column.role().isLink());
    Map<Column, Integer> hits = new HashMap<>();
    rivals.stream()
        .limit(MOST_CANDIDATES)
        .forEach(
            ids ->
                hits.put(ids, links.stream().mapToInt(link -> links(ids, link).fitting()).sum()));
    int most = hits.values().stream().mapToInt(n -> n).max().orElse(0);
    List<Column> best =
        ColumnChooser.prefer(rivals, column -> hits.getOrDefault(column, 0) == most);
    best = ColumnChooser.prefer(best, this::isDistinct);
    return ColumnChooser.prefer(
        best,
        column ->
            share(column, cell -> cell.text().length() <= 8 && !cell.text().contains(" ")) >= MOST);
  }

  private void inferIds(boolean mayInfer) throws InputException {
    List<Column> candidates =
        layout.columns(c -> c.role() == Role.NAME || mayInfer && c.isFree() && isDistinct(c));
    List<Column> best =
        likeliestIds(
            ColumnChooser.prefer(
                candidates,
                c -> share(c, Times::isTime) < MOST || isCounting(c) || layout.has(Role::isLink)));
    Column ids = only(ColumnChooser.prefer(best, column -> column.role() == Role.NAME), Role.TASK);
    if (ids.role() == Role.NAME) {
      layout.set(ids.as(Role.TASK));
    } else {
      take(ids, Role.TASK);
    }
  }

  private void inferLinks() throws InputException {
    boolean idsKnown = layout.indexOf(Role.TASK) >= 0;
    List<Column> idColumns =
        idsKnown
            ? layout.columns(c -> c.role() == Role.TASK)
            : layout.columns(
                c ->
                    c.role() == Role.NAME
                        || c.isFree() && c.index() < MOST_CANDIDATES && isDistinct(c));
    List<Column> candidates = free(c -> true);
    List<Links> readings =
        idColumns.stream()
            .flatMap(ids -> candidates.stream().filter(c -> !c.equals(ids)).map(c -> links(ids, c)))
            .filter(Links::fit)
            .toList();
    if (readings.isEmpty()) {
      return;
    }
    Links first = readings.get(0);
    Column column =
        only(readings.stream().map(Links::column).distinct().toList(), Role.PREDECESSORS);
    if (idsKnown && layout.has(Role::isTaskTime) && couldBeCounts(first)) {
      layout.assume(
          column
              + " is not used, although it could name tasks; if it does, give --columns predecessors="
              + Grid.letters(column.index()));
      return;
    }
    if (!idsKnown) {
      take(only(readings.stream().map(Links::ids).toList(), Role.TASK), Role.TASK);
    }
    take(column, direction(first));
  }

  /**
   * Under headers that we otherwise know, single small numbers are as likely a quantity or a zone.
   */
  private boolean couldBeCounts(Links links) {
    return links.backward() + links.forward() == links.fitting()
        && isCounting(links.ids())
        && Headers.lookAlike(links.column().header()).filter(Role::isLink).isEmpty();
  }

  /** Tables list tasks roughly in their order, so predecessors mostly stand above. */
  private Role direction(Links links) throws InputException {
    Optional<Role> hinted = Headers.lookAlike(links.column().header()).filter(Role::isLink);
    if (hinted.isPresent()) {
      return hinted.get();
    }
    if (Math.max(links.backward(), links.forward()) < MOST * (links.backward() + links.forward())) {
      String letters = Grid.letters(links.column().index());
      throw source.fault(
          layout.grid().prefix()
              + links.column()
              + " names tasks; say how with --columns predecessors="
              + letters
              + ", successors="
              + letters
              + " or ignore="
              + letters);
    }
    return links.backward() > links.forward() ? Role.PREDECESSORS : Role.SUCCESSORS;
  }

  private Links links(Column ids, Column column) {
    TaskIndex index =
        indexes.computeIfAbsent(
            ids.index(),
            i -> new TaskIndex(rows.stream().map(row -> row.text(i)).toList(), List.of()));
    int backward = 0;
    int forward = 0;
    int fitting = 0;
    int faulty = 0;
    for (int i = 0;
        i < rows.size() && faulty < 100 + fitting && backward + forward < Limits.RELATIONS;
        i++) {
      try {
        Set<Integer> named = index.resolve(rows.get(i).cell(column.index()));
        for (int other : named) {
          backward += other < i ? 1 : 0;
          forward += other > i ? 1 : 0;
        }
        // No task precedes itself, but a column of counts names one's own row sooner or later.
        faulty += named.contains(i) ? rows.size() : 0;
        fitting += named.isEmpty() ? 0 : 1;
      } catch (BadCell e) {
        faulty++;
      }
    }
    return new Links(
        ids, column, backward, forward, fitting, faulty, rows.size() - fitting - faulty);
  }

  private Column only(List<Column> candidates, Role role) throws InputException {
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    String cause =
        candidates.isEmpty()
            ? "no column holds the "
                + role.label()
                + (layout.header().width() == 0
                    ? ""
                    : " (the headers are "
                        + Words.list(layout.header().filled().stream().map(Words::quote).toList())
                        + ")")
            : "the "
                + role.label()
                + " could be in "
                + Words.list(candidates.stream().map(Column::toString).toList());
    String example = candidates.isEmpty() ? "COLUMN" : Grid.letters(candidates.get(0).index());
    throw source.fault(
        layout.grid().prefix()
            + cause
            + "; say which with --columns "
            + role.label()
            + "="
            + example
            + (role == Role.TIME && candidates.size() > 1
                ? ", or for products time:NAME=" + example + " for each"
                : ""));
  }

  private void take(Column column, Role role) {
    layout.set(column.as(role));
    findings.add(role.label() + " in " + column);
  }

  private List<Column> free(Predicate<Column> test) {
    return layout.columns(Column::isFree).stream().limit(MOST_CANDIDATES).filter(test).toList();
  }

  private boolean hintsAtTime(Column column) {
    return layout.unitOf(column).isPresent()
        || Headers.lookAlike(column.header()).equals(Optional.of(Role.TIME));
  }

  private double share(Column column, Predicate<Cell> test) {
    return rows.stream()
            .map(row -> row.cell(column.index()))
            .filter(cell -> !cell.isBlank())
            .filter(test)
            .count()
        / (double) Math.max(1, rows.size());
  }

  private boolean isDistinct(Column column) {
    return rows.stream()
            .map(row -> row.text(column.index()))
            .filter(text -> !text.isEmpty())
            .distinct()
            .count()
        > (MOST + 0.1) * rows.size();
  }

  /** Tells whether a column numbers the rows, by ones or by tens. */
  private boolean isCounting(Column column) {
    return rows.size() > 2
        && IntStream.of(1, 10)
            .anyMatch(
                step ->
                    IntStream.range(0, rows.size())
                            .filter(
                                i ->
                                    rows.get(i)
                                        .text(column.index())
                                        .equals(String.valueOf(step * (i + 1))))
                            .count()
                        > MOST * rows.size());
  }
}
