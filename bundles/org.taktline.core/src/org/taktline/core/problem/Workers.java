package org.taktline.core.problem;

/**
 * The worker levels, most skilled first. Their times are in each {@link Workload}; neither times
 * nor costs need be in order.
 *
 * @param costs by level: the cost units of one person who has a task
 * @param unit what one cost unit is in the user's money
 */
public record Workers(long[] costs, Scale unit) implements Aspect {
  /** The number of levels. */
  public int levelCount() {
    return costs.length;
  }
}
