package org.taktline.io.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.taktline.io.Source;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.FormulaGuard;
import org.taktline.io.internal.grid.Grid;
import org.taktline.model.InputException;

/** Reads and writes plain tables with a header, such as a batch's jobs and its summary. */
public final class Records {
  private Records() {}

  /**
   * A row of a table.
   *
   * @param number its number from 1, as a spreadsheet shows it
   * @param cells its cells, up to the last that is not blank
   */
  public record Entry(int number, List<String> cells) {}

  /** Reads the rows that have content, from a text or from a workbook's first sheet. */
  public static List<Entry> read(Source source) throws InputException {
    return Grid.read(source).stream()
        .limit(1)
        .flatMap(grid -> grid.rows().stream())
        .map(row -> new Entry(row.number(), row.cells().stream().map(Cell::text).toList()))
        .toList();
  }

  /** Writes CSV in which no text can become a formula. Cells are texts, numbers or booleans. */
  public static void write(Iterable<? extends List<?>> rows, OutputStream out) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    try (CSVPrinter printer =
        new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), format)) {
      for (List<?> row : rows) {
        printer.printRecord(
            row.stream()
                .map(
                    cell ->
                        cell instanceof String text ? FormulaGuard.guard(text) : Words.spell(cell))
                .toList());
      }
    }
  }
}
