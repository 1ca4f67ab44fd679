package org.taktline.io.milp.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.taktline.solver.milp.Row;
import org.taktline.solver.milp.Variable;

/**
 * The MPS format, laid out so that it reads both as fixed and as free MPS. Fixed MPS allows names
 * of 8 characters, so rows and columns are numbered, and comments give their real names.
 */
final class MpsFormat {
  private static final int NUMBER_WIDTH = 12;
  private static final String OBJECTIVE = "COST";

  private final ModelText text;
  private final List<Row> rows;
  private final List<Variable> variables;
  private final Writer out;

  /** A coefficient of a column. */
  private record Entry(int row, long coefficient) {}

  MpsFormat(ModelText text, Writer out) {
    this.text = text;
    this.rows = text.model().rows();
    this.variables = text.model().variables();
    this.out = out;
  }

  void write() throws IOException {
    for (String comment : text.comments()) {
      out.write("* " + comment + "\n");
    }
    if (Long.toString(-text.model().largestNumber()).length() > NUMBER_WIDTH) {
      out.write("* Some numbers may be too long for fixed MPS. Read this file as free MPS.\n");
    }
    out.write("NAME          TAKTLINE\nROWS\n N  " + OBJECTIVE + "\n");
    for (int row = 0; row < rows.size(); row++) {
      out.write("* " + rows.get(row).name() + "\n");
      out.write((rows.get(row).isEquation() ? " E  " : " L  ") + rowName(row) + "\n");
    }
    writeColumns();
    out.write("RHS\n");
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).limit() != 0) {
        line("", "RHS", rowName(row), rows.get(row).limit());
      }
    }
    out.write("BOUNDS\n");
    for (Variable variable : variables) {
      writeBounds(variable);
    }
    out.write("ENDATA\n");
  }

  private void writeColumns() throws IOException {
    List<List<Entry>> columns =
        Stream.<List<Entry>>generate(ArrayList::new).limit(variables.size()).toList();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      for (int term = 0; term < row.size(); term++) {
        columns.get(row.variable(term)).add(new Entry(index, row.coefficient(term)));
      }
    }
    out.write("COLUMNS\n");
    boolean whole = false;
    for (Variable variable : variables) {
      if (variable.integer() != whole) {
        whole = !whole;
        marker(whole);
      }
      out.write("* " + variable.name() + "\n");
      List<Entry> entries = columns.get(variable.index());
      BigDecimal cost = text.cost(variable);
      if (cost.signum() != 0 || entries.isEmpty()) {
        line("", columnName(variable), OBJECTIVE, shortened(cost));
      }
      for (Entry entry : entries) {
        line("", columnName(variable), rowName(entry.row()), entry.coefficient());
      }
    }
    if (whole) {
      marker(false);
    }
  }

  private void writeBounds(Variable variable) throws IOException {
    if (variable.lower() == variable.upper()) {
      line("FX", "BOUND", columnName(variable), variable.lower());
      return;
    }
    if (variable.lower() != 0) {
      line("LO", "BOUND", columnName(variable), variable.lower());
    }
    line("UP", "BOUND", columnName(variable), variable.upper());
  }

  private void marker(boolean start) throws IOException {
    out.write("    MARKER    'MARKER'                 " + (start ? "'INTORG'" : "'INTEND'") + "\n");
  }

  private void line(String kind, String first, String second, Object number) throws IOException {
    out.write(String.format(Locale.ROOT, " %-2s %-8s  %-8s  %12s\n", kind, first, second, number));
  }

  /** A cost with as many digits as its field holds. */
  private static String shortened(BigDecimal cost) {
    String number = cost.toPlainString();
    for (int digits = NUMBER_WIDTH; number.length() > NUMBER_WIDTH; digits--) {
      number = cost.round(new MathContext(digits)).stripTrailingZeros().toString();
    }
    return number;
  }

  private static String rowName(int row) {
    return "R" + (row + 1);
  }

  private static String columnName(Variable variable) {
    return "C" + (variable.index() + 1);
  }
}
