package org.taktline.io.internal.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taktline.io.Source;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** Makes a grid of a sheet, by the same rules for every kind of workbook. */
final class SheetBuilder {
  /** Spreadsheets keep 15 digits; those past them are noise of the binary fraction. */
  private static final MathContext DIGITS = new MathContext(15);

  private final Source source;
  private final GridBudget budget;
  private final String name;
  private final List<Row> rows = new ArrayList<>();
  private final List<Merge> merges = new ArrayList<>();
  private final List<String> hiddenRows = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet();
  private final ClockCells clocks = new ClockCells();
  private final Map<String, NumberFormat> formats = new HashMap<>();
  private boolean staleFormulas;
  private boolean anyFormula;
  private boolean anyResult;

  SheetBuilder(Source source, GridBudget budget, String name) {
    this.source = source;
    this.budget = budget;
    this.name = name;
  }

  /** Makes the cell for a number that has this format; a built-in one may have no code. */
  Cell number(int column, BigDecimal stored, int formatId, String formatCode, boolean formula) {
    BigDecimal value = stored.round(DIGITS);
    NumberFormat format =
        formatCode.isEmpty()
            ? NumberFormat.builtIn(formatId, value)
            : formats.computeIfAbsent(formatCode, NumberFormat::of);
    if (format.isTime() && ClockCells.fits(value)) {
      return clocks.cell(column, value, format, formula);
    }
    return new Cell(
        Words.plain(value), format == NumberFormat.DATE ? Cell.Kind.DATE : Cell.Kind.NUMBER);
  }

  /** Makes the cell for a formula that was saved with this value. */
  Cell formula(Cell value) {
    Cell cell = value.orError();
    anyFormula = true;
    anyResult |= cell.kind() != Cell.Kind.ERROR && !cell.isZeroOrBlank();
    return cell;
  }

  /** Adds a row below those so far. */
  void add(Row row, boolean hidden) throws InputException {
    budget.add(rows, row);
    if (hidden && row.width() > 0) {
      hiddenRows.add(String.valueOf(row.number()));
    }
  }

  void merge(Merge merge) {
    merges.add(merge);
  }

  void hideColumn(int column) {
    hiddenColumns.set(column);
  }

  /** Notes that the workbook asks for its formulas to be recalculated. */
  void doubtFormulas() {
    staleFormulas = true;
  }

  Grid build(boolean hidden) throws InputException {
    List<String> warnings = new ArrayList<>();
    List<Row> settled =
        MergedCells.fill(clocks.settle(rows, warnings::add), merges, budget, warnings::add);
    if (!hiddenRows.isEmpty()) {
      warnings.add(
          "hidden rows count like any other, so delete those that should not: "
              + Words.list(hiddenRows));
    }
    List<String> columns = filledHiddenColumns();
    if (!columns.isEmpty()) {
      warnings.add("hidden columns count like any other: " + Words.list(columns));
    }
    if (anyFormula && (staleFormulas || !anyResult)) {
      warnings.add(
          (staleFormulas
                  ? "the workbook asks to be recalculated"
                  : "no formula has a value other than 0")
              + "; if its saved values are out of date, "
              + Cell.RECALCULATE);
    }
    Grid grid = new Grid(name, settled, Grid.WORKBOOK, hidden);
    warnings.forEach(warning -> source.warn(grid.prefix() + warning));
    return grid;
  }

  private List<String> filledHiddenColumns() {
    BitSet filled = new BitSet();
    for (Row row : rows) {
      hiddenColumns.stream()
          .takeWhile(column -> column < row.width())
          .filter(column -> !row.cell(column).isBlank())
          .forEach(filled::set);
    }
    return filled.stream().mapToObj(Grid::letters).toList();
  }
}
