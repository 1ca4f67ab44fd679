package org.taktline.io.internal.table;

import org.taktline.io.internal.grid.Grid;
import org.taktline.io.support.Words;

/**
 * A column of a task table.
 *
 * @param index its place, from 0
 * @param header what stands above it
 * @param role what it holds
 * @param qualifier the product, level or heading of a {@link Role#isQualified() qualified} role
 * @param sure false if the header often means something else
 */
record Column(int index, String header, Role role, String qualifier, boolean sure) {
  /** Makes a column that is only kept as a remark. */
  static Column note(int index, String header) {
    return new Column(
        index,
        header,
        Role.NOTE,
        header.isEmpty() ? "column " + Grid.letters(index) : header,
        false);
  }

  Column as(Role other) {
    return other == Role.NOTE ? note(index, header) : new Column(index, header, other, "", true);
  }

  /** Tells whether nothing has claimed this column yet. */
  boolean isFree() {
    return role == Role.NOTE && !sure;
  }

  /** Returns the role as {@code --columns} spells it. */
  String label() {
    return role.label() + qualifier;
  }

  @Override
  public String toString() {
    return "column " + Grid.letters(index) + (header.isEmpty() ? "" : " " + Words.quote(header));
  }
}
