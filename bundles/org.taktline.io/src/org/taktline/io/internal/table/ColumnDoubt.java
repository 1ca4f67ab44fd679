package org.taktline.io.internal.table;

import java.util.Comparator;
import java.util.List;
import org.taktline.io.internal.grid.Grid;
import org.taktline.model.columns.TaskColumn;

/** Says why the columns cannot be given their roles, and what the user might say to settle it. */
final class ColumnDoubt extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<String> answers;
  private final transient List<String> products;

  /** Takes entries of {@code --columns}, the likeliest first. */
  ColumnDoubt(String cause, List<String> answers) {
    this(cause, answers, List.of());
  }

  private ColumnDoubt(String cause, List<String> answers, List<String> products) {
    super(cause, null, false, false);
    this.answers = answers;
    this.products = products;
  }

  /** Asks which of these columns has a role. */
  static ColumnDoubt among(Layout layout, String role, List<Column> candidates) {
    List<Column> products = role.equals(TaskColumn.TIME.header()) ? candidates : List.of();
    return new ColumnDoubt(
        "the " + role + " could be in " + ColumnInference.list(candidates),
        candidates.stream().map(column -> layout.entry(role, column)).toList(),
        products.stream()
            .sorted(Comparator.comparing(Column::index))
            .map(
                column ->
                    layout.entry(TaskColumn.PRODUCT_TIME.header() + productOf(column), column))
            .toList());
  }

  private static String productOf(Column column) {
    return column.header().matches("[\\p{L}\\d_.-]++")
        ? column.header()
        : Grid.letters(column.index());
  }

  List<String> answers() {
    return answers;
  }

  /** Returns the entries that would make each of several columns of times a product's. */
  List<String> products() {
    return products;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
