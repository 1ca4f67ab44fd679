package org.taktline.io.internal.grid;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.taktline.io.Source;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** Reads the sheets of an .xlsx workbook, with formulas as their last computed values. */
final class WorkbookGrids {
  /** Excel keeps 15 digits; those past them are noise of the binary fraction. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*+\\]|general|am/pm");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final BigDecimal MILLIS_A_DAY = BigDecimal.valueOf(86_400_000);
  private static final int WIDEST_EXPONENT = 400;

  private final GridBudget budget;
  private final Map<String, String> bareFormats = new HashMap<>();
  private final Map<String, Cell> texts = new HashMap<>();

  private WorkbookGrids(Source source) {
    budget = new GridBudget(source);
  }

  static List<Grid> read(Source source) throws InputException {
    try {
      ReadingOptions options = new ReadingOptions(WorkbookCheck.check(source).hasStyles(), true);
      try (ReadableWorkbook workbook = new ReadableWorkbook(source.open(), options)) {
        WorkbookGrids reader = new WorkbookGrids(source);
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
          grids.add(reader.grid(sheet));
        }
        return grids;
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The library answers a damaged part with whichever unchecked exception it meets first.
      throw source.fault(
          "this is not a readable .xlsx workbook: "
              + Words.quote(String.valueOf(e.getMessage()))
              + "; open it in a spreadsheet and save it as .xlsx again");
    }
  }

  private Grid grid(Sheet sheet) throws IOException, InputException {
    List<Row> rows = new ArrayList<>();
    try (var stream = sheet.openStream()) {
      int number = 0;
      for (var each = stream.iterator(); each.hasNext(); ) {
        var row = each.next();
        List<Cell> cells = new ArrayList<>(row.getCellCount());
        row.forEach(cell -> cells.add(cell == null ? Cell.BLANK : convert(cell)));
        number = Math.max(number + 1, row.getRowNum());
        budget.add(rows, Row.of(number, cells));
      }
    }
    return new Grid(
        Objects.toString(sheet.getName(), "?"),
        rows,
        Grid.WORKBOOK,
        sheet.getVisibility() != SheetVisibility.VISIBLE);
  }

  private Cell convert(org.dhatim.fastexcel.reader.Cell cell) {
    if (cell.getValue() instanceof BigDecimal number
        && Math.abs(number.scale()) < WIDEST_EXPONENT) {
      String format =
          bareFormats.computeIfAbsent(
              Objects.toString(cell.getDataFormatString(), ""), WorkbookGrids::bare);
      return number(number.round(EXCEL_DIGITS), format);
    }
    if (cell.getValue() instanceof Boolean yes) {
      return Cell.of(yes ? "yes" : "no");
    }
    if (cell.getValue() == null && cell.getFormula() != null && cell.getRawValue() == null) {
      return Cell.of("=" + cell.getFormula()); // Never computed, so it must not pass for a blank.
    }
    // Many cells can share one long string, which must not be copied for each.
    return texts.computeIfAbsent(Objects.toString(cell.getRawValue(), ""), WorkbookGrids::text);
  }

  private static Cell text(String raw) {
    return Cell.of(
        !raw.contains("_x")
            ? raw
            : ESCAPE
                .matcher(raw)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  private static String bare(String format) {
    return FORMAT_LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static Cell number(BigDecimal value, String format) {
    boolean seconds = format.contains("s");
    if (format.contains("d") || format.contains("y")) {
      return new Cell(Words.plain(value), Cell.Kind.DATE);
    }
    if ((seconds || format.contains("h")) && value.signum() >= 0 && value.intValue() < 10_000) {
      return Cell.of(
          clock(
              value.multiply(MILLIS_A_DAY).setScale(0, RoundingMode.HALF_UP).longValue(), seconds));
    }
    return new Cell(Words.plain(value), Cell.Kind.NUMBER);
  }

  /** Excel stores a typed 1:30 as an hour and a half. We read what it shows, as in its CSV. */
  private static String clock(long millis, boolean showsSeconds) {
    String shown = String.format(Locale.ROOT, "%d:%02d", millis / 3_600_000, millis / 60_000 % 60);
    long rest = millis % 60_000;
    if (!showsSeconds && rest == 0) {
      return shown;
    }
    return shown + (rest < 10_000 ? ":0" : ":") + Words.plain(BigDecimal.valueOf(rest, 3));
  }
}
