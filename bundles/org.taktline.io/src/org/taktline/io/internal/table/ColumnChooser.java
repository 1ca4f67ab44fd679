package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.taktline.io.Source;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** Gives each column of a task table one role: by the user's word, its header, or its content. */
final class ColumnChooser {
  private final Source source;
  private final Layout layout;
  private final Set<Integer> chosen = new HashSet<>();

  private ColumnChooser(Source source, Layout layout) {
    this.source = source;
    this.layout = layout;
  }

  static void choose(Source source, Layout layout) throws InputException {
    ColumnChooser chooser = new ColumnChooser(source, layout);
    List<String> entries = source.options().columns();
    boolean positional =
        !entries.isEmpty() && entries.stream().noneMatch(entry -> entry.contains("="));
    if (positional) {
      chooser.assignInOrder(entries);
    } else {
      for (String entry : entries) {
        chooser.assign(entry);
      }
    }
    chooser.settleRivals();
    new ColumnInference(source, layout).complete(!positional);
    if (!positional) {
      chooser.warnOfLookAlikes();
    }
  }

  private void assignInOrder(List<String> roles) throws InputException {
    for (Column column : List.copyOf(layout.columns())) {
      assign(column, column.index() < roles.size() ? roles.get(column.index()).strip() : "");
    }
  }

  private void assign(String entry) throws InputException {
    String[] sides = entry.split("=", 2);
    if (sides.length < 2) {
      throw source.fault(
          "--columns: "
              + Words.quote(entry)
              + " is not of the form ROLE=COLUMN, such as time=Dauer or time=C");
    }
    String wanted = sides[1].strip();
    List<Predicate<Column>> ways =
        List.of(
            c -> c.header().equals(wanted),
            c -> c.header().equalsIgnoreCase(wanted),
            c -> Grid.letters(c.index()).equalsIgnoreCase(wanted),
            c -> String.valueOf(c.index() + 1).equals(wanted));
    Column column =
        ways.stream()
            .flatMap(way -> layout.columns(way).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    source.fault(
                        "--columns: there is no column "
                            + Words.quote(wanted)
                            + "; the headers are "
                            + Words.list(layout.header().filled())));
    assign(column, sides[0].strip());
  }

  private void assign(Column column, String label) throws InputException {
    Column meant = Headers.read(column.index(), label);
    if (label.equals("-") || label.equalsIgnoreCase("ignore")) {
      meant = column.as(Role.IGNORED);
    } else if (label.isEmpty() || label.equalsIgnoreCase("note")) {
      meant = Column.note(column.index(), column.header());
    } else if (meant.isFree()) {
      throw source.fault(
          "--columns: "
              + Words.quote(label)
              + " is not a role; use "
              + String.join(", ", Headers.roles())
              + ", time:PRODUCT, time@LEVEL, note or ignore");
    }
    layout.set(new Column(column.index(), column.header(), meant.role(), meant.qualifier(), true));
    chosen.add(column.index());
  }

  /** Leaves one column for each role that several headers claim. */
  private void settleRivals() throws InputException {
    Map<String, List<Column>> claims = new LinkedHashMap<>();
    for (Column column : layout.columns(c -> c.role() != Role.NOTE && c.role() != Role.IGNORED)) {
      claims.computeIfAbsent(column.label(), label -> new ArrayList<>()).add(column);
    }
    for (List<Column> rivals : claims.values()) {
      boolean sharedByDesign =
          rivals.get(0).role().isLink()
              && (rivals.stream().allMatch(c -> chosen.contains(c.index()))
                  || rivals.stream().noneMatch(c -> chosen.contains(c.index())));
      if (rivals.size() > 1 && !sharedByDesign) {
        Column winner = winner(rivals);
        rivals.stream()
            .filter(column -> !column.equals(winner))
            .forEach(column -> demote(column, winner));
      }
    }
  }

  private Column winner(List<Column> rivals) throws InputException {
    List<Column> best = prefer(rivals, column -> chosen.contains(column.index()));
    best =
        prefer(
            best,
            column -> layout.body().stream().anyMatch(row -> !row.cell(column.index()).isBlank()));
    Role role = rivals.get(0).role();
    if (role == Role.TASK) {
      best = new ColumnInference(source, layout).likeliestIds(best);
    }
    best = prefer(best, column -> column.header().equalsIgnoreCase(column.label()));
    best = prefer(best, Column::sure);
    if (best.size() > 1 && role != Role.TASK && role != Role.NAME) {
      throw source.fault(
          layout.grid().prefix()
              + best.get(0)
              + " and "
              + best.get(1)
              + " could both hold the "
              + best.get(0).label()
              + "; choose with --columns "
              + best.get(0).label()
              + "="
              + Grid.letters(best.get(0).index()));
    }
    return best.get(0);
  }

  /** Keeps the columns that pass the test, unless none does. */
  static List<Column> prefer(List<Column> columns, Predicate<Column> test) {
    List<Column> passing = columns.stream().filter(test).toList();
    return passing.isEmpty() ? columns : passing;
  }

  private void demote(Column loser, Column winner) {
    if (loser.role() == Role.TASK && !loser.sure() && layout.indexOf(Role.NAME) < 0) {
      layout.set(loser.as(Role.NAME));
      return;
    }
    layout.set(new Column(loser.index(), loser.header(), Role.NOTE, loser.header(), true));
    if (!chosen.contains(winner.index()) && loser.role() != Role.NAME) {
      layout.assume(
          loser
              + " is not used, as "
              + winner
              + " holds the "
              + winner.label()
              + "; --columns can change that");
    }
  }

  private void warnOfLookAlikes() {
    for (Column column : layout.columns(Column::isFree)) {
      Headers.lookAlike(column.header())
          .ifPresent(
              role ->
                  layout.assume(
                      column
                          + " is not used; if it holds the "
                          + role.label()
                          + ", give --columns "
                          + role.label()
                          + "="
                          + Grid.letters(column.index())));
    }
  }
}
