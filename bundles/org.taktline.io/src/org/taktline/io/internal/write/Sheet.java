package org.taktline.io.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A table to be written.
 *
 * @param name its name in a workbook
 * @param rows the header and then the rest; a cell is a text, a number or a boolean
 */
record Sheet(String name, List<List<Object>> rows) {
  /** Builds a table column by column, from one row for each item. */
  static final class Builder<T> {
    private final List<T> items;
    private final List<List<Object>> rows = new ArrayList<>();

    Builder(List<T> items) {
      this.items = items;
      for (int i = 0; i <= items.size(); i++) {
        rows.add(new ArrayList<>());
      }
    }

    /** Adds a column; an item may have null for a blank cell. */
    Builder<T> column(Object header, Function<T, @Nullable Object> value) {
      rows.get(0).add(header);
      for (int i = 0; i < items.size(); i++) {
        Object cell = value.apply(items.get(i));
        rows.get(i + 1).add(cell == null ? "" : cell);
      }
      return this;
    }

    /** Adds a column unless it would be blank. */
    Builder<T> optional(String header, Function<T, @Nullable Object> value) {
      boolean needed =
          items.stream().anyMatch(item -> !Objects.toString(value.apply(item), "").isEmpty());
      return needed ? column(header, value) : this;
    }

    Sheet named(String name) {
      return new Sheet(name, rows);
    }
  }

  boolean hasContent() {
    return rows.size() > 1;
  }
}
