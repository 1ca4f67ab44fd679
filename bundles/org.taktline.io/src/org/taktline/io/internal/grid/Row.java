package org.taktline.io.internal.grid;

import java.util.List;

/**
 * A row that has content.
 *
 * @param number its number from 1, as a spreadsheet shows it
 * @param cells its cells, up to the last that is not blank
 * @param span the number of cells that the file gives it, blank ones too
 */
public record Row(int number, List<Cell> cells, int span) {
  /** Makes a row, dropping the blank cells at its end. */
  public static Row of(int number, List<Cell> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isBlank()) {
      width--;
    }
    return new Row(number, List.copyOf(cells.subList(0, width)), cells.size());
  }

  /** Returns a cell; outside the row, a blank one. */
  public Cell cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
  }

  /** Returns a cell's text. */
  public String text(int column) {
    return cell(column).text();
  }

  /** Returns the number of columns up to the last cell with content. */
  public int width() {
    return cells.size();
  }

  /** Returns the texts of the cells that have one. */
  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).map(Cell::text).toList();
  }
}
