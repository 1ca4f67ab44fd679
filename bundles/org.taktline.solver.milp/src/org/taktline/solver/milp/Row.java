package org.taktline.solver.milp;

import java.util.Map;
import java.util.TreeMap;

/**
 * A constraint of a {@link LinearModel}: whole multiples of distinct variables add up to at most,
 * or exactly, a whole number. A row without terms is one that cannot hold.
 */
public final class Row {
  private final String name;
  private final int[] variables;
  private final long[] coefficients;
  private final boolean equation;
  private final long limit;

  /** Makes the row {@code difference <= 0}, or {@code difference = 0}. */
  Row(String name, Sum difference, boolean equation) {
    Map<Integer, Long> terms = new TreeMap<>();
    for (int term = 0; term < difference.size(); term++) {
      terms.merge(difference.variable(term), difference.coefficient(term), Math::addExact);
    }
    terms.values().removeIf(coefficient -> coefficient == 0);
    this.name = name;
    this.variables = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
    this.coefficients = terms.values().stream().mapToLong(Long::longValue).toArray();
    this.equation = equation;
    this.limit = Math.negateExact(difference.constant());
  }

  /** Returns a name of letters, digits and underscores, unique in the model. */
  public String name() {
    return name;
  }

  /** Returns the number of terms. */
  public int size() {
    return variables.length;
  }

  /** Returns the index of a term's variable. The indices ascend. */
  public int variable(int term) {
    return variables[term];
  }

  /** Returns a term's coefficient, which is not zero. */
  public long coefficient(int term) {
    return coefficients[term];
  }

  /** Tells whether the terms must equal the limit, and not just stay at or below it. */
  public boolean isEquation() {
    return equation;
  }

  /** Returns the right-hand side. */
  public long limit() {
    return limit;
  }
}
