package org.taktline.solver.milp.internal.formulation;

/** Names of variables and rows. They hold numbers only, never a user's text. */
final class RowNames {
  private RowNames() {}

  /** The stem, followed by the indices as numbers from 1: {@code load_3} for station index 2. */
  static String name(String stem, int... indices) {
    StringBuilder name = new StringBuilder(stem);
    for (int index : indices) {
      name.append('_').append(index + 1);
    }
    return name.toString();
  }
}
