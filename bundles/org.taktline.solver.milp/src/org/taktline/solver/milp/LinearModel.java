package org.taktline.solver.milp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * A mixed-integer linear model to minimise. Bounds and rows hold whole numbers of at most {@link
 * #MAX_NUMBER}, so they mean the same to a floating-point solver and to an integer one. Only the
 * costs may be fractions. Back ends read a model and never change it.
 */
public final class LinearModel {
  /** No bound, coefficient or limit is larger than this, 2^50, in absolute value. */
  public static final long MAX_NUMBER = 1L << 50;

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final SortedMap<Integer, Double> costs = new TreeMap<>();
  private final SortedMap<Integer, Long> hints = new TreeMap<>();
  private final int maxSize;
  private final BooleanSupplier cancelled;
  private long size;
  private long largestNumber;

  /**
   * Makes an empty model.
   *
   * @param maxSize the most variables and terms in all; one more throws {@link
   *     ModelTooLargeException}
   */
  public LinearModel(int maxSize) {
    this(maxSize, () -> false);
  }

  /** Makes an empty model that throws {@link CancellationException} if it grows after a cancel. */
  public LinearModel(int maxSize, BooleanSupplier cancelled) {
    this.maxSize = maxSize;
    this.cancelled = cancelled;
  }

  /** Adds a variable that is 0 or 1. */
  public Variable binary(String name) {
    return integer(name, 0, 1);
  }

  /** Adds a variable that must be whole. */
  public Variable integer(String name, long lower, long upper) {
    return add(new Variable(variables.size(), name, lower, Math.max(lower, upper), true), upper);
  }

  /** Adds a variable that is whole at an optimum without being forced to. */
  public Variable real(String name, long lower, long upper) {
    return add(new Variable(variables.size(), name, lower, Math.max(lower, upper), false), upper);
  }

  /** Requires {@code left <= right}. */
  public void atMost(String name, Sum left, Sum right) {
    add(new Row(name, new Sum().plus(1, left).plus(-1, right), false));
  }

  /** Requires {@code left = right}. */
  public void equal(String name, Sum left, Sum right) {
    add(new Row(name, new Sum().plus(1, left).plus(-1, right), true));
  }

  /** Adds a multiple of a variable to the objective. */
  public void addCost(double cost, Variable variable) {
    if (!Double.isFinite(cost)) {
      throw new ModelTooLargeException("the linear model has a cost beyond the range of a double");
    }
    if (cost != 0) {
      costs.merge(variable.index(), cost, Double::sum);
    }
  }

  /** Suggests a value to start from. Hints may be partial, and need not be feasible. */
  public void hint(Variable variable, long value) {
    hints.put(variable.index(), Math.max(variable.lower(), Math.min(variable.upper(), value)));
  }

  /** Returns the variables, by index. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** Returns the constraints. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns the objective: the cost of each variable that has one, by ascending index. */
  public Map<Integer, Double> costs() {
    return Collections.unmodifiableMap(costs);
  }

  /** Returns the suggested value of each variable that has one, by ascending index. */
  public Map<Integer, Long> hints() {
    return Collections.unmodifiableMap(hints);
  }

  /** Returns the largest absolute bound, coefficient or limit, to judge rounding errors by. */
  public long largestNumber() {
    return largestNumber;
  }

  /** Returns the objective's value at a solution. */
  public double objectiveAt(long[] values) {
    return costs.entrySet().stream().mapToDouble(c -> c.getValue() * values[c.getKey()]).sum();
  }

  private Variable add(Variable variable, long upper) {
    grow(1);
    admit(variable.lower());
    admit(variable.upper());
    variables.add(variable);
    if (upper < variable.lower()) {
      // Solvers reject an empty range as bad input, but prove this row infeasible.
      atMost(variable.name() + "_range", Sum.of(variable), Sum.of(variable.lower() - 1));
    }
    return variable;
  }

  private void add(Row row) {
    if (row.size() == 0 && (row.isEquation() ? row.limit() == 0 : row.limit() >= 0)) {
      return;
    }
    grow(row.size());
    admit(row.limit());
    for (int term = 0; term < row.size(); term++) {
      admit(row.coefficient(term));
    }
    rows.add(row);
  }

  private void grow(int amount) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    size += amount;
    if (size > maxSize) {
      throw new ModelTooLargeException(
          String.format(
              Locale.ROOT, "the linear model has more than %,d variables and terms", maxSize));
    }
  }

  private void admit(long number) {
    if (number > MAX_NUMBER || number < -MAX_NUMBER) {
      throw new ModelTooLargeException("the linear model needs numbers of more than 15 digits");
    }
    largestNumber = Math.max(largestNumber, Math.abs(number));
  }
}
