package org.taktline.io.milp.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.taktline.solver.milp.Row;
import org.taktline.solver.milp.Variable;

/** The two formats that are called LP: lp_solve's, and that of CPLEX, which most solvers read. */
final class LpFormat {
  private static final int TERMS_PER_LINE = 8;

  private final ModelText text;
  private final Dialect dialect;
  private final List<Variable> variables;
  private final Writer out;

  /**
   * The words of one format.
   *
   * @param comment what begins a comment
   * @param hint a comment that leads to the other format
   * @param stop what ends a statement
   */
  record Dialect(
      String comment,
      String hint,
      String objective,
      String rows,
      String bounds,
      String integers,
      String stop,
      String end) {
    static final Dialect LP_SOLVE =
        new Dialect(
            "// ",
            "This is lp_solve's LP format. For GLPK, CBC and others, write NAME.cplex.lp.",
            "\nmin:",
            "\n",
            "\n",
            "\nint",
            ";\n",
            "");
    static final Dialect CPLEX =
        new Dialect(
            "\\ ",
            "This is the CPLEX LP format. For lp_solve, write NAME.lp.",
            "\nMinimize\n obj:",
            "\nSubject To\n",
            "\nBounds\n",
            "\nGeneral\n",
            "\n",
            "\nEnd\n");
  }

  LpFormat(ModelText text, Dialect dialect, Writer out) {
    this.text = text;
    this.dialect = dialect;
    this.variables = text.model().variables();
    this.out = out;
  }

  void write() throws IOException {
    out.write(dialect.comment() + dialect.hint() + "\n");
    for (String comment : text.comments()) {
      out.write(dialect.comment() + comment + "\n");
    }
    // CBC takes a variable for a slip unless it stands in a row or in the objective.
    BitSet inRows = new BitSet();
    text.model()
        .rows()
        .forEach(row -> IntStream.range(0, row.size()).map(row::variable).forEach(inRows::set));
    List<String> costs =
        variables.stream()
            .filter(variable -> text.cost(variable).signum() != 0 || !inRows.get(variable.index()))
            .map(variable -> term(text.cost(variable), variable))
            .toList();
    statement(dialect.objective(), orZero(costs), "");
    out.write(dialect.rows());
    for (Row row : text.model().rows()) {
      write(row);
    }
    out.write(dialect.bounds());
    for (Variable variable : variables) {
      out.write(
          variable.lower() + " <= " + variable.name() + " <= " + variable.upper() + dialect.stop());
    }
    List<String> whole = variables.stream().filter(Variable::integer).map(Variable::name).toList();
    if (!whole.isEmpty()) {
      statement(dialect.integers(), whole, "");
    }
    out.write(dialect.end());
  }

  private void write(Row row) throws IOException {
    List<String> terms = new ArrayList<>();
    for (int term = 0; term < row.size(); term++) {
      terms.add(term(BigDecimal.valueOf(row.coefficient(term)), variables.get(row.variable(term))));
    }
    statement(row.name() + ":", orZero(terms), (row.isEquation() ? " = " : " <= ") + row.limit());
  }

  /** An expression must have a term. */
  private List<String> orZero(List<String> terms) {
    return terms.isEmpty() ? List.of(term(BigDecimal.ZERO, variables.get(0))) : terms;
  }

  private void statement(String start, List<String> words, String end) throws IOException {
    out.write(start);
    for (int word = 0; word < words.size(); word++) {
      out.write(word > 0 && word % TERMS_PER_LINE == 0 ? "\n  " : " ");
      out.write(words.get(word));
    }
    out.write(end + dialect.stop());
  }

  private static String term(BigDecimal coefficient, Variable variable) {
    String sign = coefficient.signum() < 0 ? "-" : "+";
    BigDecimal size = coefficient.abs();
    return sign
        + " "
        + (size.equals(BigDecimal.ONE) ? "" : size.toPlainString() + " ")
        + variable.name();
  }
}
