package org.taktline.io.internal.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.taktline.io.internal.Limits;

/**
 * Collects what fastexcel does not tell of a workbook: merges, hidden columns, and how to take a
 * formula's value.
 */
final class XlsxLayout implements WorkbookCheck.Visitor {
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, List<Merge>> merges = new HashMap<>();
  private final Map<String, BitSet> hiddenColumns = new HashMap<>();
  private final Map<String, Set<String>> textFormulas = new HashMap<>();
  private String textCell = "";
  private boolean recalculate;
  private boolean styles;

  @Override
  public void visit(String part, XMLStreamReader element) {
    switch (element.getLocalName()) {
      case "styleSheet" -> styles = true;
      case "calcPr" -> recalculate = isSet(element, "fullCalcOnLoad");
      case "c" -> textCell = value(element, "t").equals("str") ? value(element, "r") : "";
      case "f" ->
          textFormulas.computeIfAbsent(fileName(part), key -> new HashSet<>()).add(textCell);
      case "mergeCell" -> {
        CellRangeAddress range = CellRangeAddress.valueOf(value(element, "ref"));
        merges
            .computeIfAbsent(fileName(part), key -> new ArrayList<>())
            .add(
                new Merge(
                    range.getFirstRow() + 1,
                    range.getLastRow() + 1,
                    range.getFirstColumn(),
                    range.getLastColumn()));
      }
      case "col" -> {
        if (isSet(element, "hidden")) {
          hiddenColumns
              .computeIfAbsent(fileName(part), key -> new BitSet())
              .set(column(element, "min") - 1, column(element, "max"));
        }
      }
      case "Relationship" -> {
        if (value(element, "Type").endsWith("/worksheet")) {
          partsById.put(value(element, "Id"), fileName(value(element, "Target")));
        }
      }
      default -> {
        // The library reads the rest.
      }
    }
  }

  boolean hasStyles() {
    return styles;
  }

  boolean asksForRecalculation() {
    return recalculate;
  }

  /** Returns the addresses of a sheet's formulas that gave a text, which may be empty. */
  Set<String> textFormulas(String id) {
    return textFormulas.getOrDefault(partsById.getOrDefault(id, ""), Set.of());
  }

  /** Passes on what is known of the sheet with this relationship id. */
  void describe(String id, SheetBuilder sheet) {
    String part = partsById.getOrDefault(id, "");
    if (recalculate) {
      sheet.doubtFormulas();
    }
    merges.getOrDefault(part, List.of()).forEach(sheet::merge);
    hiddenColumns.getOrDefault(part, new BitSet()).stream().forEach(sheet::hideColumn);
  }

  private static int column(XMLStreamReader element, String name) {
    return Math.min(Integer.parseInt(value(element, name)), Limits.COLUMNS);
  }

  private static boolean isSet(XMLStreamReader element, String name) {
    return List.of("1", "true").contains(value(element, name));
  }

  private static String value(XMLStreamReader element, String name) {
    return Objects.toString(element.getAttributeValue(null, name), "");
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
