package org.taktline.solver.builtin.instance;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Sorts indices by what they stand for. Equal ones keep their order. */
public final class Indices {
  private Indices() {}

  /** The indices below a count, in some order. */
  public static int[] sorted(int count, Comparator<Integer> order) {
    return sorted(IntStream.range(0, count).toArray(), order);
  }

  /** These indices, in some order. */
  public static int[] sorted(int[] indices, Comparator<Integer> order) {
    return IntStream.of(indices).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  /** The order in which the index of the largest value comes first. */
  public static Comparator<Integer> falling(long[] values) {
    return (one, other) -> Long.compare(values[other], values[one]);
  }
}
