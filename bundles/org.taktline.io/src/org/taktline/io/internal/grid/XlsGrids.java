package org.taktline.io.internal.grid;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.status.StatusLogger;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.taktline.io.Source;
import org.taktline.model.InputException;

/** Reads the sheets of an .xls workbook, of Excel 97 to 2003. */
final class XlsGrids {
  private static final int COLUMNS = 256;

  private final Source source;
  private final GridBudget budget;

  static {
    // POI logs through Log4j, which would complain on standard error that nobody listens.
    StatusLogger.getLogger().getFallbackListener().setLevel(Level.OFF);
  }

  XlsGrids(Source source) {
    this.source = source;
    budget = new GridBudget(source);
  }

  List<Grid> read() throws IOException, InputException {
    try (HSSFWorkbook workbook = new HSSFWorkbook(source.open(), false)) {
      FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
      workbook.forEach(
          sheet -> sheet.forEach(row -> row.forEach(cell -> recalculate(cell, evaluator))));
      List<Grid> grids = new ArrayList<>();
      for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
        grids.add(
            grid(
                workbook.getSheetAt(i), workbook.getSheetVisibility(i) != SheetVisibility.VISIBLE));
      }
      return grids;
    } catch (EncryptedDocumentException e) {
      throw source.fault("this workbook has a password; save a copy without one");
    } catch (OldExcelFormatException e) {
      throw source.fault(
          "this is a workbook of Excel 95 or older; open it in a spreadsheet and save it as .xlsx");
    }
  }

  /** Libraries that cannot calculate save 0 or an empty text, and at times so does LibreOffice. */
  private static void recalculate(
      org.apache.poi.ss.usermodel.Cell cell, FormulaEvaluator evaluator) {
    boolean placeholder =
        cell.getCellType() == CellType.FORMULA
            && switch (cell.getCachedFormulaResultType()) {
              case NUMERIC -> cell.getNumericCellValue() == 0;
              case STRING -> cell.getStringCellValue().isEmpty();
              default -> false;
            };
    try {
      if (placeholder) {
        evaluator.evaluateFormulaCell(cell);
      }
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      // The saved value stands, and gets a warning if no formula of its sheet has another.
    }
  }

  private Grid grid(HSSFSheet sheet, boolean hidden) throws InputException {
    SheetBuilder builder =
        new SheetBuilder(source, budget, Objects.toString(sheet.getSheetName(), "?"));
    for (int i = 0; i <= sheet.getLastRowNum(); i++) {
      HSSFRow row = sheet.getRow(i);
      if (row != null) {
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < row.getLastCellNum(); column++) {
          HSSFCell cell = row.getCell(column);
          cells.add(cell == null ? Cell.BLANK : convert(cell, builder));
        }
        builder.add(Row.of(i + 1, cells), row.getZeroHeight());
      }
    }
    for (CellRangeAddress range : sheet.getMergedRegions()) {
      builder.merge(
          new Merge(
              range.getFirstRow() + 1,
              range.getLastRow() + 1,
              range.getFirstColumn(),
              range.getLastColumn()));
    }
    IntStream.range(0, COLUMNS).filter(sheet::isColumnHidden).forEach(builder::hideColumn);
    return builder.build(hidden);
  }

  private static Cell convert(HSSFCell cell, SheetBuilder builder) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    Cell value = value(cell, formula, builder);
    return formula ? builder.formula(value) : value;
  }

  /** POI has a stand-in for the built-in formats that it does not know. */
  private static String formatCode(HSSFCell cell) {
    return Objects.toString(cell.getCellStyle().getDataFormatString(), "")
        .replaceFirst("^reserved-0x.*", "");
  }

  private static Cell value(HSSFCell cell, boolean formula, SheetBuilder builder) {
    return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC ->
          builder.number(
              cell.getColumnIndex(),
              BigDecimal.valueOf(cell.getNumericCellValue()),
              cell.getCellStyle().getDataFormat(),
              formatCode(cell),
              formula);
      case STRING -> Cell.of(cell.getStringCellValue());
      case BOOLEAN -> Cell.of(cell.getBooleanCellValue());
      case ERROR ->
          new Cell(FormulaError.forInt(cell.getErrorCellValue()).getString(), Cell.Kind.ERROR);
      default -> Cell.BLANK;
    };
  }
}
