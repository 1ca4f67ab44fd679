package org.taktline.io.internal.table;

import org.taktline.io.internal.grid.Grid;
import org.taktline.io.support.Words;
import org.taktline.model.columns.TaskColumn;

/**
 * A column of a task table.
 *
 * @param index its place, from 0
 * @param header what stands above it
 * @param role what it holds
 * @param qualifier the product, level or heading of a {@link TaskColumn#isQualified() qualified}
 *     role
 * @param sure false if the header often means something else
 */
record Column(int index, String header, TaskColumn role, String qualifier, boolean sure) {
  /** Makes a column that is only kept as a remark. */
  static Column note(int index, String header) {
    return new Column(
        index,
        header,
        TaskColumn.NOTE,
        header.isEmpty() ? "column " + Grid.letters(index) : header,
        false);
  }

  Column as(TaskColumn other) {
    return other == TaskColumn.NOTE
        ? note(index, header)
        : new Column(index, header, other, "", true);
  }

  /** Makes this column a remark for good: nothing else may claim it, or warn of it. */
  Column keptAsNote() {
    return new Column(index, header, TaskColumn.NOTE, note(index, header).qualifier(), true);
  }

  /** Tells whether nothing has claimed this column yet. */
  boolean isFree() {
    return role == TaskColumn.NOTE && !sure;
  }

  /** Returns the role as {@code --columns} spells it. */
  String label() {
    return role.header() + qualifier;
  }

  @Override
  public String toString() {
    return "column " + Grid.letters(index) + (header.isEmpty() ? "" : " " + Words.quote(header));
  }
}
