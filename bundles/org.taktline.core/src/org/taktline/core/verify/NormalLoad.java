package org.taktline.core.verify;

import org.apache.commons.numbers.gamma.Erfc;

/** A normally distributed load, with its closed-form expected excess. */
record NormalLoad(double mean, double deviation) implements LoadDistribution {
  private static final double ROOT_OF_TWO = Math.sqrt(2);
  private static final double ROOT_OF_TWO_PI = Math.sqrt(2 * Math.PI);

  @Override
  public double chanceAbove(double pace) {
    if (deviation == 0) {
      return mean > pace ? 1 : 0;
    }
    return Erfc.value((pace - mean) / deviation / ROOT_OF_TWO) / 2;
  }

  @Override
  public double excessOver(double pace) {
    if (deviation == 0) {
      return Math.max(0, mean - pace);
    }
    double z = (pace - mean) / deviation;
    return Math.max(0, deviation * (Math.exp(-z * z / 2) / ROOT_OF_TWO_PI - z * chanceAbove(pace)));
  }
}
