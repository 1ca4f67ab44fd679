package org.taktline.solver.builtin.recourse;

import java.util.Arrays;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Uncertainty;
import org.taktline.core.verify.LoadDistribution;
import org.taktline.solver.builtin.instance.ContractedInstance;

/** Normal times: a station's load follows from its summed means and variances. */
final class NormalVariation implements Variation {
  private final long[] wholeMeans;
  private final double[] means;
  private final double[] variances;

  /**
   * Each task's spread: the root of its mean times its variance. By Cauchy and Schwarz, a station's
   * deviation is at least its sum of these over the root of its mean load.
   */
  private final double[] spreads;

  NormalVariation(Problem problem, ContractedInstance line, double[] taskVariances) {
    wholeMeans = line.times();
    means = Arrays.stream(wholeMeans).asDoubleStream().toArray();
    variances = new double[line.size()];
    spreads = new double[line.size()];
    for (int task = 0; task < problem.taskCount(); task++) {
      variances[line.mergedInto()[task]] += taskVariances[task];
    }
    Arrays.setAll(spreads, task -> Math.sqrt(means[task] * variances[task]));
  }

  @Override
  public double[][] amounts() {
    return new double[][] {means, variances};
  }

  @Override
  public LoadDistribution likeness(double[] sums) {
    // Adding and taking away may leave an empty station's variance just below 0.
    return LoadDistribution.normal(sums[0], Math.max(0, sums[1]));
  }

  @Override
  public long[] means() {
    return wholeMeans;
  }

  @Override
  public LoadDistribution load(int[] tasks) {
    return LoadDistribution.normal(Variation.sum(means, tasks), Variation.sum(variances, tasks));
  }

  /**
   * The excess is convex and grows in proportion, so the stations' deviations add up, not their
   * variances.
   */
  @Override
  public LoadDistribution pool(int[] tasks, int stations, double ceiling) {
    double spread = Variation.sum(spreads, tasks);
    double variance =
        Math.max(Variation.sum(variances, tasks), spread == 0 ? 0 : spread * spread / ceiling);
    return new Pool(LoadDistribution.normal(Variation.sum(means, tasks), variance), stations, 1, 0);
  }

  @Override
  public double lineBound(Uncertainty uncertainty, int stations, double ceiling) {
    double pooled = Variation.super.lineBound(uncertainty, stations, ceiling);
    double spread = Arrays.stream(spreads).sum();
    if (spread == 0 || stations == 1) {
      return pooled;
    }
    return Math.max(
        pooled,
        new SpreadBound(
                Arrays.stream(means).sum(), spread, stations, uncertainty.recourse(), ceiling)
            .value());
  }
}
