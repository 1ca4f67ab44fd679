package org.taktline.solver.builtin.bounds;

/**
 * Weights for the tasks such that no station's tasks weigh more than the capacity. The weight of
 * any set of tasks, over the capacity, is then a lower bound on the stations that it needs.
 *
 * @param weights by task; callers must not change them
 * @param capacity above zero
 */
public record Weighting(long[] weights, long capacity) {
  /** Returns the weight of all tasks. */
  public long total() {
    long total = 0;
    for (long weight : weights) {
      total += weight;
    }
    return total;
  }

  /** Returns the stations that all tasks fill, with the fraction of the last one. */
  public double fill() {
    return (double) total() / capacity;
  }

  /** Returns the stations that tasks of this weight need. */
  public long stationsFor(long weight) {
    return -Math.floorDiv(-weight, capacity);
  }
}
