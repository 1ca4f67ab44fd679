package org.taktline.core.verify;

import java.util.Arrays;

/** The distribution of one station's load, in ticks, when task times are uncertain. */
public interface LoadDistribution {
  /** The chance that the load exceeds the pace. */
  double chanceAbove(double pace);

  /** The expected work beyond the pace. */
  double excessOver(double pace);

  /** The mean. */
  double mean();

  /** The standard deviation. */
  double deviation();

  /**
   * The sum of six-point times with these means. It is exact if they add up to no more than {@link
   * #exactSixPointTicks}; beyond that it may overstate the excess, by little.
   */
  static LoadDistribution sixPoint(long[] means, int tasksInLine) {
    return SixPointLoad.of(means, tasksInLine);
  }

  /** The largest sum of means whose six-point distribution is exact, in a line of so many tasks. */
  static long exactSixPointTicks(int tasksInLine) {
    return SixPointLoad.exactTicks(tasksInLine);
  }

  /** A normal load; with no variance, a certain one. */
  static LoadDistribution normal(double mean, double variance) {
    return new NormalLoad(mean, Math.sqrt(variance));
  }

  /** A load that takes each of these values equally often. The array is kept, and sorted. */
  static LoadDistribution sample(double[] loads) {
    Arrays.sort(loads);
    double[] weights = new double[loads.length];
    Arrays.fill(weights, 1);
    return new DiscreteLoad(loads, weights);
  }
}
