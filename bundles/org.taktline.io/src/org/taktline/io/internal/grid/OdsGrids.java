package org.taktline.io.internal.grid;

import com.github.miachm.sods.OdsOptionParameters;
import com.github.miachm.sods.OfficeCurrency;
import com.github.miachm.sods.OfficePercentage;
import com.github.miachm.sods.Range;
import com.github.miachm.sods.Sheet;
import com.github.miachm.sods.SpreadSheet;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.taktline.io.Source;
import org.taktline.model.InputException;

/** Reads the sheets of an OpenDocument spreadsheet. */
final class OdsGrids {
  private static final double MILLIS_A_DAY = 86_400_000;

  private final Source source;
  private final GridBudget budget;

  OdsGrids(Source source) {
    this.source = source;
    budget = new GridBudget(source);
  }

  List<Grid> read() throws IOException, XMLStreamException, InputException {
    OdsLayout layout = new OdsLayout(new GridBudget(source));
    WorkbookCheck.check(source, layout);
    Logger silent = Logger.getAnonymousLogger();
    silent.setLevel(Level.OFF);
    OdsOptionParameters options = new OdsOptionParameters();
    options.setLogger(silent);
    options.setLoadStyles(layout.hasStyles()); // It would look for them to the end of the file.
    options.setLoadImages(false);
    options.setLoadGraphs(false);
    List<Grid> grids = new ArrayList<>();
    for (Sheet sheet : new SpreadSheet(source.open(), options).getSheets()) {
      grids.add(grid(sheet, layout.sheet(grids.size())));
    }
    return grids;
  }

  private Grid grid(Sheet sheet, OdsLayout.Extent extent) throws InputException {
    SheetBuilder builder = new SheetBuilder(source, budget, Objects.toString(sheet.getName(), "?"));
    int columns = Math.min(extent.columns(), sheet.getMaxColumns());
    if (extent.rows() > 0 && columns > 0) {
      new GridBudget(source).spend((long) extent.rows() * columns);
      for (int row = 0; row < extent.rows(); row++) {
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
          cells.add(convert(sheet.getRange(row, column), builder));
        }
        builder.add(Row.of(row + 1, cells), extent.hides(row));
      }
      IntStream.range(0, columns).filter(sheet::columnIsHidden).forEach(builder::hideColumn);
    }
    return builder.build(sheet.isHidden());
  }

  private static Cell convert(Range cell, SheetBuilder builder) {
    for (Range merged : cell.getMergedCells()) {
      if (merged.getRow() != cell.getRow() || merged.getColumn() != cell.getColumn()) {
        return Cell.BLANK;
      }
      builder.merge(
          new Merge(
              merged.getRow() + 1,
              merged.getLastRow() + 1,
              merged.getColumn(),
              merged.getLastColumn()));
    }
    Cell value = value(cell, builder);
    return cell.getFormula() == null ? value : builder.formula(value);
  }

  private static Cell value(Range cell, SheetBuilder builder) {
    Object value = cell.getValue();
    if (value instanceof OfficePercentage share) {
      value = share.getValue();
    } else if (value instanceof OfficeCurrency amount) {
      value = amount.getValue();
    }
    if (value instanceof Number number) {
      return builder.number(
          cell.getColumn(), BigDecimal.valueOf(number.doubleValue()), 0, "", false);
    }
    if (value instanceof Duration time) {
      return builder.number(
          cell.getColumn(),
          BigDecimal.valueOf(time.toMillis() / MILLIS_A_DAY),
          0,
          "h:mm:ss",
          false);
    }
    if (value instanceof Temporal) {
      return new Cell(String.valueOf(value), Cell.Kind.DATE);
    }
    if (value instanceof Boolean yes) {
      return Cell.of(yes);
    }
    return Cell.of(Objects.toString(value, ""));
  }
}
