package org.taktline.solver.builtin.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.taktline.solver.builtin.loads.LoadEnumerator;

/**
 * A small revised simplex method with an explicit inverse, for bin-packing programmes alone. A
 * search solves such a programme thousands of times a second for slightly different demands, and
 * the last basis stays dual feasible, so a few dual pivots do each time. Nothing is proven here:
 * the caller checks the prices in whole numbers.
 */
public final class Simplex {
  /** Values closer than this count as equal. */
  public static final double TOLERANCE = 1e-7;

  /** A sparse column. */
  public record Column(double cost, int[] rows, double[] values) {
    double times(double[] vector) {
      double sum = 0;
      for (int index = 0; index < rows.length; index++) {
        sum += values[index] * vector[rows[index]];
      }
      return sum;
    }
  }

  private final double[] prices;
  private final List<Column> columns = new ArrayList<>();
  private final double[][] inverse;
  private final double[] levels;
  private final double[] direction;
  private final int[] demand;
  private long steps;

  /** Starts with no demand, from the basis of unit columns that each cost 1. */
  public Simplex(int rows) {
    prices = new double[rows];
    Arrays.fill(prices, 1);
    inverse = new double[rows][rows];
    for (int row = 0; row < rows; row++) {
      inverse[row][row] = 1;
      columns.add(new Column(1, new int[] {row}, new double[] {1}));
    }
    levels = new double[rows];
    direction = new double[rows];
    demand = new int[rows];
  }

  /**
   * Returns the dual price of each row. The array follows the pivots; callers must not change it.
   */
  public double[] prices() {
    return prices;
  }

  /** Returns the arithmetic done so far, in the steps of the {@link LoadEnumerator}. */
  public long steps() {
    return steps;
  }

  /** Adds a column outside the basis. */
  public void add(Column column) {
    columns.add(column);
  }

  /** Drops the unpromising ones among the columns after the first {@code fixed}, if too many. */
  public void tidy(int fixed, int limit) {
    if (columns.size() > limit) {
      List<Column> loose = columns.subList(fixed, columns.size());
      loose.sort(Comparator.comparingDouble(this::reducedCost));
      loose.subList(loose.size() / 2, loose.size()).clear();
    }
  }

  /** Returns the cost of the current basis. */
  public double value() {
    double value = 0;
    for (int row = 0; row < demand.length; row++) {
      value += prices[row] * demand[row];
    }
    return value;
  }

  /** Sets what each row must add up to. Dual pivots then restore a feasible basis. */
  public void setDemand(int[] wanted) {
    for (int row = 0; row < demand.length; row++) {
      int change = wanted[row] - demand[row];
      for (int basic = 0; change != 0 && basic < levels.length; basic++) {
        levels[basic] += change * inverse[basic][row];
      }
      demand[row] = wanted[row];
    }
    steps += demand.length;
  }

  /** Makes a dual pivot towards meeting the demand. Returns false if it is met. */
  public boolean dualPivot() {
    int leaving = 0;
    for (int basic = 1; basic < levels.length; basic++) {
      leaving = levels[basic] < levels[leaving] ? basic : leaving;
    }
    if (levels[leaving] > -TOLERANCE) {
      return false;
    }
    int entering = -1;
    double best = Double.POSITIVE_INFINITY;
    for (int index = 0; index < columns.size(); index++) {
      double slope = -columns.get(index).times(inverse[leaving]);
      if (slope > 100 * TOLERANCE) {
        double ratio = (Math.max(0, reducedCost(columns.get(index))) + TOLERANCE) / slope;
        if (ratio < best) {
          best = ratio;
          entering = index;
        }
      }
    }
    if (entering >= 0) {
      aim(columns.get(entering));
      pivot(columns.get(entering), leaving);
    }
    return entering >= 0;
  }

  /** Makes a primal pivot that lowers the cost. Returns false if no known column can. */
  public boolean primalPivot() {
    int entering = -1;
    double best = -10 * TOLERANCE;
    for (int index = 0; index < columns.size(); index++) {
      double reduced = reducedCost(columns.get(index));
      if (reduced < best) {
        best = reduced;
        entering = index;
      }
    }
    steps += columns.size() / 2;
    if (entering < 0) {
      return false;
    }
    aim(columns.get(entering));
    int leaving = -1;
    best = Double.POSITIVE_INFINITY;
    for (int basic = 0; basic < levels.length; basic++) {
      double ratio = (Math.max(0, levels[basic]) + TOLERANCE / 100) / direction[basic];
      if (direction[basic] > 100 * TOLERANCE && ratio < best) {
        best = ratio;
        leaving = basic;
      }
    }
    if (leaving >= 0) {
      pivot(columns.get(entering), leaving);
    }
    return leaving >= 0;
  }

  private double reducedCost(Column column) {
    return column.cost - column.times(prices);
  }

  private void aim(Column column) {
    for (int basic = 0; basic < levels.length; basic++) {
      direction[basic] = column.times(inverse[basic]);
    }
  }

  private void pivot(Column entering, int leaving) {
    double[] pivotRow = inverse[leaving];
    double reduced = reducedCost(entering);
    double scale = 1 / direction[leaving];
    for (int row = 0; row < pivotRow.length; row++) {
      pivotRow[row] *= scale;
      prices[row] += reduced * pivotRow[row];
    }
    levels[leaving] *= scale;
    for (int basic = 0; basic < levels.length; basic++) {
      double factor = direction[basic];
      if (basic != leaving && Math.abs(factor) > 1e-12) {
        double[] target = inverse[basic];
        for (int row = 0; row < target.length; row++) {
          target[row] -= factor * pivotRow[row];
        }
        levels[basic] -= factor * levels[leaving];
        steps += target.length / 32;
      }
    }
    steps += columns.size() / 2 + levels.length;
  }
}
