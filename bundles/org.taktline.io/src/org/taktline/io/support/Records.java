package org.taktline.io.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.taktline.io.Source;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.FormulaGuard;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.internal.grid.Row;
import org.taktline.model.InputException;

/** Reads and writes plain tables with a header, such as a batch's jobs and its summary. */
public final class Records {
  private Records() {}

  /**
   * A row of a table.
   *
   * @param number its number from 1, as a spreadsheet shows it
   * @param cells its cells, up to the last that is not blank
   * @param defects by column, why a cell does not hold what was typed or computed there
   */
  public record Entry(int number, List<String> cells, Map<Integer, String> defects) {}

  /** Reads the rows that have content, from the first that passes for the header, on any sheet. */
  public static List<Entry> read(Source source, Predicate<List<String>> isHeader)
      throws InputException {
    return Grid.read(source).stream()
        .sorted(Comparator.comparing(Grid::hidden))
        .map(
            grid ->
                grid.rows().stream()
                    .map(Records::entry)
                    .dropWhile(row -> !isHeader.test(row.cells()))
                    .toList())
        .filter(rows -> !rows.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static Entry entry(Row row) {
    Map<Integer, String> defects = new HashMap<>();
    for (int i = 0; i < row.width(); i++) {
      int column = i;
      row.cell(i).defect().ifPresent(defect -> defects.put(column, defect));
      if (row.cell(i).kind() == Cell.Kind.DATE) {
        defects.put(
            i,
            "the spreadsheet has turned this cell into a date; format it as text and type it again");
      }
    }
    return new Entry(row.number(), row.cells().stream().map(Cell::text).toList(), defects);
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
