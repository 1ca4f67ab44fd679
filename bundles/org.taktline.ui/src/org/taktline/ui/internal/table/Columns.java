package org.taktline.ui.internal.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.taktline.ui.kit.Field;
import org.taktline.ui.kit.Widgets;

/** Keeps a table's columns in step with its fields, and sizes them to their texts. */
final class Columns<T> {
  private static final int GUTTER = 28;
  private static final int PADDING = 24;
  private static final int NAME_WIDTH = 200;
  private static final int MOST_WIDTH = 320;
  private static final int SAMPLED_ROWS = 200;

  private final Table table;
  private final Consumer<String> sort;
  private final Map<String, Integer> widths = new HashMap<>();
  private List<String> labels = List.of();
  private int mostRows;

  Columns(Table table, Consumer<String> sort) {
    this.table = table;
    this.sort = sort;
    TableColumn gutter = new TableColumn(table, SWT.NONE);
    gutter.setWidth(GUTTER);
    gutter.setResizable(false);
    // GTK stretches the last column, which would push its numbers far from the others.
    new TableColumn(table, SWT.NONE).setWidth(PADDING);
  }

  void show(List<Field<T>> fields, List<T> rows, RowOrder<T> order) {
    List<String> wanted = fields.stream().map(Field::label).toList();
    if (!wanted.equals(labels)) {
      for (int i = labels.size(); i > 0; i--) {
        widths.put(labels.get(i - 1), table.getColumn(i).getWidth());
        table.getColumn(i).dispose();
      }
      labels = wanted;
      fields.forEach(field -> add(field, rows));
    } else if (rows.size() > mostRows + 1) {
      // Pasted rows may be wider than those that the columns were sized for.
      for (int i = 0; i < fields.size(); i++) {
        TableColumn column = table.getColumn(i + 1);
        column.setWidth(Math.max(column.getWidth(), fittingWidth(fields.get(i), rows)));
      }
    }
    mostRows = Math.max(mostRows, rows.size());
    int sorted = order.sortLabel() == null ? -1 : labels.indexOf(order.sortLabel());
    table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted + 1));
    table.setSortDirection(order.direction());
  }

  /** One line of text. A number keeps its distance from the text in the next column. */
  static String padded(Field<?> field, String text) {
    return text.replace('\n', ' ') + (field.kind() == Field.Kind.NUMBER ? "  " : "");
  }

  /** The field with the most room for text: the name, if there is one. */
  int widestText() {
    return Math.max(0, labels.indexOf("Name"));
  }

  private void add(Field<T> field, List<T> rows) {
    int align = field.kind() == Field.Kind.NUMBER ? SWT.RIGHT : SWT.LEFT;
    TableColumn column = new TableColumn(table, align, table.getColumnCount() - 1);
    column.setText(Widgets.literal(padded(field, field.label())));
    column.setToolTipText(Widgets.literal(field.hint()));
    column.setWidth(Math.max(widths.getOrDefault(field.label(), 0), fittingWidth(field, rows)));
    column.addListener(SWT.Selection, event -> sort.accept(field.label()));
  }

  private int fittingWidth(Field<T> field, List<T> rows) {
    String longest =
        rows.stream()
            .limit(SAMPLED_ROWS)
            .map(field::get)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    GC gc = new GC(table);
    try {
      int text =
          Math.max(
              gc.stringExtent(padded(field, longest + "0")).x,
              gc.stringExtent(padded(field, field.label())).x * 9 / 8);
      boolean roomy = field.label().equals("Name") && (rows.isEmpty() || !longest.isEmpty());
      int least = roomy ? NAME_WIDTH : field.label().equals("Name") ? NAME_WIDTH / 2 : 64;
      return Math.min(MOST_WIDTH, Math.max(text + PADDING, least));
    } finally {
      gc.dispose();
    }
  }
}
