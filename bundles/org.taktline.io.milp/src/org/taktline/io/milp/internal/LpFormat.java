package org.taktline.io.milp.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.taktline.solver.milp.Row;
import org.taktline.solver.milp.Variable;

/** The LP format of lp_solve, which is not CPLEX's format of the same name. */
final class LpFormat {
  private static final int TERMS_PER_LINE = 8;

  private final ModelText text;
  private final List<Variable> variables;
  private final Writer out;

  LpFormat(ModelText text, Writer out) {
    this.text = text;
    this.variables = text.model().variables();
    this.out = out;
  }

  void write() throws IOException {
    for (String comment : text.comments()) {
      out.write("// " + comment + "\n");
    }
    List<String> costs =
        text.model().costs().keySet().stream()
            .map(variables::get)
            .map(variable -> term(text.cost(variable), variable))
            .toList();
    statement("\nmin:", costs, ";\n\n");
    for (Row row : text.model().rows()) {
      write(row);
    }
    out.write("\n");
    for (Variable variable : variables) {
      out.write(variable.lower() + " <= " + variable.name() + " <= " + variable.upper() + ";\n");
    }
    List<String> whole = variables.stream().filter(Variable::integer).map(Variable::name).toList();
    if (!whole.isEmpty()) {
      statement("\nint", whole, ";\n");
    }
  }

  private void write(Row row) throws IOException {
    List<String> terms = new ArrayList<>();
    for (int term = 0; term < row.size(); term++) {
      terms.add(term(BigDecimal.valueOf(row.coefficient(term)), variables.get(row.variable(term))));
    }
    if (terms.isEmpty()) {
      terms.add(term(BigDecimal.ZERO, variables.get(0)));
    }
    statement(row.name() + ":", terms, (row.isEquation() ? " = " : " <= ") + row.limit() + ";\n");
  }

  private void statement(String start, List<String> words, String end) throws IOException {
    out.write(start);
    for (int word = 0; word < words.size(); word++) {
      out.write(word > 0 && word % TERMS_PER_LINE == 0 ? "\n  " : " ");
      out.write(words.get(word));
    }
    out.write(end);
  }

  private static String term(BigDecimal coefficient, Variable variable) {
    String sign = coefficient.signum() < 0 ? "-" : "+";
    BigDecimal size = coefficient.abs();
    return sign + (size.equals(BigDecimal.ONE) ? "" : size.toPlainString() + " ") + variable.name();
  }
}
