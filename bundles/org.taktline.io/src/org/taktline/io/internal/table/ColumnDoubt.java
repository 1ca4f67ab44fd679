package org.taktline.io.internal.table;

import java.util.List;
import org.taktline.io.internal.grid.Grid;
import org.taktline.model.columns.TaskColumn;

/** Says why the columns cannot be given their roles, and what the user might say to settle it. */
final class ColumnDoubt extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<String> answers;
  private final String aside;

  /** Takes entries of {@code --columns}, the likeliest first, and words to follow them. */
  ColumnDoubt(String cause, List<String> answers, String aside) {
    super(cause, null, false, false);
    this.answers = answers;
    this.aside = aside;
  }

  /** Asks which of these columns has a role. */
  static ColumnDoubt among(String cause, String role, List<Column> candidates) {
    List<String> answers = candidates.stream().map(column -> column.entry(role)).toList();
    boolean products = role.equals(TaskColumn.TIME.header()) && candidates.size() > 1;
    return new ColumnDoubt(
        cause,
        answers,
        products
            ? "; for products, give time:NAME="
                + Grid.letters(candidates.get(0).index())
                + " and so on"
            : "");
  }

  List<String> answers() {
    return answers;
  }

  String aside() {
    return aside;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
