package org.taktline.io.internal.grid;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.taktline.io.Source;
import org.taktline.model.InputException;

/** Reads the sheets of an .xlsx workbook, with formulas as their last computed values. */
final class XlsxGrids {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final int WIDEST_EXPONENT = 400;

  private final Source source;
  private final GridBudget budget;
  private final XlsxLayout layout = new XlsxLayout();
  private final Map<String, Cell> texts = new HashMap<>();

  XlsxGrids(Source source) {
    this.source = source;
    budget = new GridBudget(source);
  }

  List<Grid> read() throws IOException, XMLStreamException, InputException {
    WorkbookCheck.check(source, layout);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(source.open(), new ReadingOptions(layout.hasStyles(), true))) {
      List<Grid> grids = new ArrayList<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        grids.add(grid(sheet));
      }
      return grids;
    }
  }

  private Grid grid(Sheet sheet) throws IOException, InputException {
    SheetBuilder builder = new SheetBuilder(source, budget, Objects.toString(sheet.getName(), "?"));
    String id = Objects.toString(sheet.getId(), "");
    try (var stream = sheet.openStream()) {
      int number = 0;
      for (var each = stream.iterator(); each.hasNext(); ) {
        var row = each.next();
        List<Cell> cells = new ArrayList<>(row.getCellCount());
        row.forEach(cell -> cells.add(cell == null ? Cell.BLANK : convert(cell, id, builder)));
        number = Math.max(number + 1, row.getRowNum());
        builder.add(Row.of(number, cells), row.isHidden());
      }
    }
    layout.describe(id, builder);
    return builder.build(sheet.getVisibility() != SheetVisibility.VISIBLE);
  }

  private Cell convert(
      org.dhatim.fastexcel.reader.Cell cell, String sheetId, SheetBuilder builder) {
    String formula = cell.getFormula();
    Cell value = value(cell, builder);
    if (formula == null) {
      return cell.getType() == CellType.ERROR ? value.orError() : value;
    }
    // Libraries that cannot calculate save 0 or nothing, and leave the work to the spreadsheet.
    boolean uncomputed =
        layout.asksForRecalculation()
            ? value.isZeroOrBlank()
            : value.isBlank()
                && (cell.getRawValue() == null
                    || !layout.textFormulas(sheetId).contains(cell.getAddress().toString()));
    return uncomputed ? Cell.uncomputed(formula) : builder.formula(value);
  }

  private Cell value(org.dhatim.fastexcel.reader.Cell cell, SheetBuilder builder) {
    if (cell.getValue() instanceof BigDecimal number
        && Math.abs(number.scale()) < WIDEST_EXPONENT) {
      int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      return builder.number(
          cell.getColumnIndex(),
          number,
          format,
          Objects.toString(cell.getDataFormatString(), ""),
          cell.getFormula() != null);
    }
    if (cell.getValue() instanceof Boolean yes) {
      return Cell.of(yes);
    }
    // Many cells can share one long string, which must not be copied for each.
    return texts.computeIfAbsent(Objects.toString(cell.getRawValue(), ""), XlsxGrids::text);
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
}
