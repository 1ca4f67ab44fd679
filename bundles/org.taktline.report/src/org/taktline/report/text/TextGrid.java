package org.taktline.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** A table of text, which the report, an editor and the command line each set in their own way. */
public record TextGrid(String title, List<Column> columns, List<Row> rows) {

  /** A heading, and whether the cells under it are figures, which align to the right. */
  public record Column(String heading, boolean numeric) {}

  /** The cells of a row, and whether it needs attention; its text then says why. */
  public record Row(List<String> cells, boolean alarm) {}

  /** The same with a column of words that has no heading, after the named column or else first. */
  public TextGrid withColumnAfter(String heading, IntFunction<String> cellOfRow) {
    int place = columns.stream().map(Column::heading).toList().indexOf(heading) + 1;
    List<Column> wider = new ArrayList<>(columns);
    wider.add(place, new Column("", false));
    List<Row> widerRows = new ArrayList<>();
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(row.cells());
      cells.add(place, cellOfRow.apply(widerRows.size()));
      widerRows.add(new Row(cells, row.alarm()));
    }
    return new TextGrid(title, wider, widerRows);
  }

  /** Makes a grid with one row for each item. */
  public static final class Builder<T> {
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private final List<Function<T, String>> cells = new ArrayList<>();
    private Predicate<T> alarm = item -> false;

    /** Starts a grid of these items. */
    public Builder(List<T> items) {
      this.items = items;
    }

    /** Adds a column of words, unless it would be empty. */
    public Builder<T> text(String heading, Function<T, String> cell) {
      return add(new Column(heading, false), cell);
    }

    /** Adds a column of figures, unless it would be empty. */
    public Builder<T> figure(String heading, Function<T, String> cell) {
      return add(new Column(heading, true), cell);
    }

    /** Says which rows need attention. */
    public Builder<T> alarm(Predicate<T> test) {
      alarm = test;
      return this;
    }

    /** The grid. */
    public TextGrid build(String title) {
      return new TextGrid(
          title,
          List.copyOf(columns),
          items.stream()
              .map(
                  item ->
                      new Row(
                          cells.stream().map(cell -> cell.apply(item)).toList(), alarm.test(item)))
              .toList());
    }

    private Builder<T> add(Column column, Function<T, String> cell) {
      if (items.stream()
          .map(cell)
          .anyMatch(text -> !text.isEmpty() && !Figures.NONE.equals(text))) {
        columns.add(column);
        cells.add(cell);
      }
      return this;
    }
  }
}
