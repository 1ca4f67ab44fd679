package org.taktline.solver.builtin.recourse;

import java.util.List;
import java.util.stream.IntStream;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Uncertainty;
import org.taktline.core.verify.LoadDistribution;
import org.taktline.core.verify.Pacing;
import org.taktline.solver.builtin.instance.ContractedInstance;

/** How the times of a line's merged tasks vary, in the forms that the two searches need. */
public interface Variation {
  static Variation of(Problem problem, ContractedInstance line) {
    Uncertainty.Source source = problem.uncertainty().orElseThrow().source();
    if (source instanceof Uncertainty.Scenarios scenarios) {
      return new ScenarioVariation(line, scenarios);
    }
    return source instanceof Uncertainty.Normal normal
        ? new NormalVariation(problem, line, normal.variances())
        : new SixPointVariation(problem, line);
  }

  /** What local search adds up at each station, by kind and merged task. */
  double[][] amounts();

  /** The load of a station with these sums of the amounts, or a close likeness of it. */
  LoadDistribution likeness(double[] sums);

  /** That load's expected excess, for a hot loop. */
  default double excess(double[] sums, double pace) {
    return likeness(sums).excessOver(pace);
  }

  /** Each merged task's expected time, multiplied by {@link #meanFactor} to make it whole. */
  long[] means();

  default int meanFactor() {
    return 1;
  }

  /** The exact load of a station with these merged tasks. */
  LoadDistribution load(int[] tasks);

  /**
   * One stand-in for several stations that share these merged tasks. At any pace, it overflows no
   * more than they do together, however they share them, as long as no mean load is above the
   * ceiling.
   */
  default LoadDistribution pool(int[] tasks, int stations, double ceiling) {
    return new Pool(load(tasks), stations, 1, 0);
  }

  /** A bound on the objective, for a line whose optimum is no more than the ceiling. */
  default double lineBound(Uncertainty uncertainty, int stations, double ceiling) {
    int[] all = IntStream.range(0, means().length).toArray();
    return Pacing.of(List.of(pool(all, stations, ceiling)), uncertainty.recourse()).objective();
  }

  static double sum(double[] values, int[] tasks) {
    double sum = 0;
    for (int task : tasks) {
      sum += values[task];
    }
    return sum;
  }
}
