package org.taktline.io.internal.grid;

import java.util.List;
import org.taktline.io.Source;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/**
 * A sheet of a workbook, or the whole of a delimited text.
 *
 * @param name the sheet's name; empty for text
 * @param rows the rows that have content
 * @param delimiter what separated the cells, or {@link #WORKBOOK}
 * @param hidden whether the workbook hides this sheet
 */
public record Grid(String name, List<Row> rows, char delimiter, boolean hidden) {
  /** Stands for the delimiter of a workbook's sheets. */
  public static final char WORKBOOK = 0;

  /** Reads all sheets of a workbook, or the one grid of a text. */
  public static List<Grid> read(Source source) throws InputException {
    return isWorkbook(source)
        ? WorkbookFormat.of(source).read(source)
        : List.of(DelimitedText.read(source));
  }

  /** Tells a workbook by its content: .xlsx, .xls or .ods. */
  public static boolean isWorkbook(Source source) {
    return WorkbookFormat.isWorkbook(source);
  }

  /** Returns a column's letters, as a spreadsheet shows them. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Returns the number of columns. */
  public int width() {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Names a cell for a message. */
  public String place(Row row, int column) {
    return sheet(", ") + "cell " + letters(column) + row.number();
  }

  /** Names a row for a message. */
  public String place(Row row) {
    return sheet(", ") + "row " + row.number();
  }

  /** Returns what begins a message about this sheet. */
  public String prefix() {
    return sheet(": ");
  }

  private String sheet(String after) {
    return name.isEmpty() ? "" : "sheet " + Words.quote(name) + after;
  }
}
