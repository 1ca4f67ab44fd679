package org.taktline.ui.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.taktline.ui.kit.Field;

/** Filters and sorts rows for viewing. The model's order stays. */
final class RowOrder<T> {
  private static final Pattern PIECE = Pattern.compile("(\\d+(?:\\.\\d+)?)|\\D+");

  private String filter = "";
  private String sortLabel;
  private int direction = SWT.NONE;

  /** Text in pieces, so that numbers compare by value: T2 comes before T10. */
  private record Key(List<Object> pieces) implements Comparable<Key> {
    static Key of(String text) {
      return new Key(
          PIECE
              .matcher(text.toLowerCase(Locale.ROOT))
              .results()
              .<Object>map(
                  piece -> piece.group(1) == null ? piece.group() : new BigDecimal(piece.group()))
              .toList());
    }

    @Override
    public int compareTo(Key other) {
      for (int i = 0; i < Math.min(pieces.size(), other.pieces.size()); i++) {
        Object theirs = other.pieces.get(i);
        int order =
            pieces.get(i) instanceof BigDecimal a && theirs instanceof BigDecimal b
                ? a.compareTo(b)
                : pieces.get(i).toString().compareTo(theirs.toString());
        if (order != 0) {
          return order;
        }
      }
      return pieces.size() - other.pieces.size();
    }
  }

  void filter(String text) {
    filter = text.strip().toLowerCase(Locale.ROOT);
  }

  boolean isFiltered() {
    return !filter.isEmpty();
  }

  /** Steps a column from ascending to descending to unsorted. */
  void toggleSort(String label) {
    if (!label.equals(sortLabel)) {
      sortLabel = label;
      direction = SWT.UP;
    } else if (direction == SWT.UP) {
      direction = SWT.DOWN;
    } else {
      sortLabel = null;
      direction = SWT.NONE;
    }
  }

  String sortLabel() {
    return sortLabel;
  }

  int direction() {
    return direction;
  }

  List<T> arrange(List<T> all, List<Field<T>> fields) {
    List<T> rows = new ArrayList<>(all);
    if (isFiltered()) {
      rows.removeIf(row -> fields.stream().noneMatch(field -> matches(field, row)));
    }
    fields.stream()
        .filter(field -> field.label().equals(sortLabel))
        .findFirst()
        .ifPresent(field -> sort(rows, field));
    return rows;
  }

  private boolean matches(Field<T> field, T row) {
    return field.kind() != Field.Kind.FLAG
        && field.get(row).toLowerCase(Locale.ROOT).contains(filter);
  }

  private void sort(List<T> rows, Field<T> field) {
    Map<T, Key> keys = new HashMap<>();
    rows.forEach(row -> keys.put(row, Key.of(field.get(row))));
    Comparator<T> ascending = Comparator.comparing(keys::get);
    rows.sort(direction == SWT.UP ? ascending : ascending.reversed());
  }
}
