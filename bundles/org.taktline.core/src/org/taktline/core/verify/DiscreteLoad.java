package org.taktline.core.verify;

/** A load that takes finitely many values. */
final class DiscreteLoad implements LoadDistribution {
  private final double[] values;

  /** The weight of each value and all above it. */
  private final double[] tailWeight;

  /** The weighted sum of each value and all above it. */
  private final double[] tailSum;

  private final double deviation;

  /** Takes rising values, and weights in proportion to their chances. */
  DiscreteLoad(double[] values, double[] weights) {
    this.values = values;
    tailWeight = new double[values.length + 1];
    tailSum = new double[values.length + 1];
    for (int i = values.length - 1; i >= 0; i--) {
      tailWeight[i] = tailWeight[i + 1] + weights[i];
      tailSum[i] = tailSum[i + 1] + weights[i] * values[i];
    }
    double mean = mean();
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      squares += weights[i] * (values[i] - mean) * (values[i] - mean);
    }
    deviation = Math.sqrt(squares / tailWeight[0]);
  }

  @Override
  public double chanceAbove(double pace) {
    return tailWeight[firstAbove(pace)] / tailWeight[0];
  }

  @Override
  public double excessOver(double pace) {
    int first = firstAbove(pace);
    return Math.max(0, tailSum[first] - pace * tailWeight[first]) / tailWeight[0];
  }

  @Override
  public double mean() {
    return tailSum[0] / tailWeight[0];
  }

  @Override
  public double deviation() {
    return deviation;
  }

  private int firstAbove(double pace) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] > pace) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
