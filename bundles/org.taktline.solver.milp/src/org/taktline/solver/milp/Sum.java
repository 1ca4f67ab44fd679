package org.taktline.solver.milp;

import java.util.Arrays;

/**
 * A constant plus whole multiples of variables. The methods that add to it change it and return it,
 * and throw {@link ArithmeticException} where a {@code long} would overflow.
 */
public final class Sum {
  private int[] variables = new int[4];
  private long[] coefficients = new long[4];
  private int size;
  private long constant;

  /** Makes a sum that is zero. */
  public Sum() {}

  /** Returns a new sum of one variable. */
  public static Sum of(Variable variable) {
    return new Sum().plus(1, variable);
  }

  /** Returns a new sum that is a constant. */
  public static Sum of(long constant) {
    return new Sum().plus(constant);
  }

  /** Adds a constant. */
  public Sum plus(long value) {
    constant = Math.addExact(constant, value);
    return this;
  }

  /** Adds a multiple of a variable. */
  public Sum plus(long factor, Variable variable) {
    append(factor, variable.index());
    return this;
  }

  /** Adds a multiple of another sum. */
  public Sum plus(long factor, Sum other) {
    int terms = other.size;
    for (int term = 0; term < terms; term++) {
      append(Math.multiplyExact(factor, other.coefficients[term]), other.variables[term]);
    }
    return plus(Math.multiplyExact(factor, other.constant));
  }

  /** Returns the number of terms, the constant aside. A variable may stand in several. */
  public int size() {
    return size;
  }

  /** Returns the index of a term's variable. */
  public int variable(int term) {
    return variables[term];
  }

  /** Returns a term's coefficient. */
  public long coefficient(int term) {
    return coefficients[term];
  }

  /** Returns the constant. */
  public long constant() {
    return constant;
  }

  /** Returns the value at a solution. */
  public long valueAt(long[] values) {
    long value = constant;
    for (int term = 0; term < size; term++) {
      value = Math.addExact(value, Math.multiplyExact(coefficients[term], values[variables[term]]));
    }
    return value;
  }

  private void append(long coefficient, int variable) {
    if (coefficient == 0) {
      return;
    }
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    variables[size] = variable;
    coefficients[size++] = coefficient;
  }
}
