package org.taktline.io.internal.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamReader;
import org.taktline.io.internal.Limits;
import org.taktline.model.InputException;

/**
 * Collects what SODS does not tell of an OpenDocument spreadsheet: how far each sheet's content
 * reaches, and the rows that a filter hides. It also holds the repeats, which SODS expands, to the
 * limits.
 */
final class OdsLayout implements WorkbookCheck.Visitor {
  private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
  private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

  /** SODS passes over longer runs, which fill a sheet to its edge. */
  private static final int LONGEST_RUN = 10_000;

  private final GridBudget budget;
  private final List<Extent> sheets = new ArrayList<>();
  private Extent sheet = new Extent();
  private boolean styles;
  private int nextRow;
  private int rowRun;
  private int nextColumn;

  /** Where a sheet has content, and which rows, from 0, are out of sight. */
  static final class Extent {
    private final BitSet hiddenRows = new BitSet();
    private int rows;
    private int columns;

    int rows() {
      return rows;
    }

    int columns() {
      return columns;
    }

    boolean hides(int row) {
      return hiddenRows.get(row);
    }
  }

  OdsLayout(GridBudget budget) {
    this.budget = budget;
  }

  boolean hasStyles() {
    return styles;
  }

  Extent sheet(int index) {
    return sheets.get(index);
  }

  @Override
  public void visit(String part, XMLStreamReader element) throws InputException {
    if (!part.equals("content.xml")) {
      return;
    }
    switch (element.getLocalName()) {
      case "automatic-styles" -> styles = true;
      case "table" -> {
        sheet = new Extent();
        sheets.add(sheet);
        nextRow = 0;
      }
      case "table-row" -> row(element);
      case "table-cell", "covered-table-cell" -> cell(element);
      case "p" -> reach();
      case "s", "tab" -> budget.spend(count(element, TEXT, "c"));
      default -> {
        // The library reads the rest.
      }
    }
  }

  private void row(XMLStreamReader element) throws InputException {
    rowRun = run(element, "number-rows-repeated");
    budget.spend(rowRun);
    String visibility = element.getAttributeValue(TABLE, "visibility");
    sheet.hiddenRows.set(
        nextRow, nextRow + rowRun, visibility != null && !visibility.equals("visible"));
    nextRow += rowRun;
    nextColumn = 0;
  }

  private void cell(XMLStreamReader element) throws InputException {
    int run = run(element, "number-columns-repeated");
    budget.spend((long) run * rowRun);
    nextColumn = Math.min(nextColumn + run, Limits.COLUMNS);
    for (int i = 0; i < element.getAttributeCount(); i++) {
      if (List.of("value-type", "formula").contains(element.getAttributeLocalName(i))) {
        reach();
      }
    }
  }

  private void reach() {
    sheet.rows = nextRow;
    sheet.columns = Math.max(sheet.columns, nextColumn);
  }

  private static int run(XMLStreamReader element, String name) {
    int count = count(element, TABLE, name);
    return count > LONGEST_RUN ? 0 : count;
  }

  private static int count(XMLStreamReader element, String namespace, String name) {
    String count = element.getAttributeValue(namespace, name);
    return count == null ? 1 : Math.max(0, Integer.parseInt(count));
  }
}
