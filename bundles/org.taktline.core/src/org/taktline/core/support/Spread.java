package org.taktline.core.support;

import java.util.function.IntToDoubleFunction;

/**
 * Distances from the mean; negative values are left out. They are worked out times the count, in
 * whole numbers, so that equal ones stay equal.
 */
public final class Spread {
  private Spread() {}

  /** The largest distance of the values with the indices below {@code size}. */
  public static double largest(int size, IntToDoubleFunction values) {
    return of(size, values, true);
  }

  /** The sum of their distances. */
  public static double total(int size, IntToDoubleFunction values) {
    return of(size, values, false);
  }

  private static double of(int size, IntToDoubleFunction values, boolean largest) {
    int count = 0;
    double sum = 0;
    for (int index = 0; index < size; index++) {
      double value = values.applyAsDouble(index);
      count += value < 0 ? 0 : 1;
      sum += value < 0 ? 0 : value;
    }
    double result = 0;
    for (int index = 0; index < size; index++) {
      double value = values.applyAsDouble(index);
      double distance = value < 0 ? 0 : Math.abs(value * count - sum);
      result = largest ? Math.max(result, distance) : result + distance;
    }
    return result / Math.max(1, count);
  }
}
