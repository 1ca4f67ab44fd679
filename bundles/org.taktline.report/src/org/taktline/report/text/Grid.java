package org.taktline.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A table of text, which a report or an editor sets in its own way. */
public record Grid(String title, List<Column> columns, List<Row> rows) {

  /** A heading, and whether the cells under it are figures, which align to the right. */
  public record Column(String heading, boolean numeric) {}

  /** The cells of a row, and whether it needs attention; its text then says why. */
  public record Row(List<String> cells, boolean alarm) {}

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
    public Grid build(String title) {
      return new Grid(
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
