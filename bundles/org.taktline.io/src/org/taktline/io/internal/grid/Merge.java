package org.taktline.io.internal.grid;

/**
 * A range of merged cells, whose content is that of its top left one.
 *
 * @param top the number of its first row, from 1
 * @param bottom the number of its last row
 * @param left its first column, from 0
 * @param right its last column
 */
record Merge(int top, int bottom, int left, int right) {
  @Override
  public String toString() {
    return Grid.letters(left) + top + ":" + Grid.letters(right) + bottom;
  }
}
