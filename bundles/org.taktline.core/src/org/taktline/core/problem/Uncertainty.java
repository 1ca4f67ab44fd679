package org.taktline.core.problem;

/**
 * Task times that vary, on a paced line where a relief worker finishes what overflows.
 *
 * @param recourse how many times slower the relief worker is
 * @param source where the times come from
 */
public record Uncertainty(double recourse, Source source) implements Aspect {
  /** The distribution of the task times. */
  public sealed interface Source permits Normal, Scenarios, SixPoint {}

  /**
   * Independent normal times around the mean workload's.
   *
   * @param variances by task, in ticks squared
   */
  public record Normal(double[] variances) implements Source {}

  /**
   * Equally likely scenarios.
   *
   * @param times ticks by task and scenario
   */
  public record Scenarios(long[][] times) implements Source {
    /** The number of scenarios. */
    public int count() {
      return times[0].length;
    }
  }

  /** Each task independently takes one of six equally likely multiples of its mean time. */
  public record SixPoint() implements Source {
    /** The number of multiples. */
    public static final int POINTS = 6;

    /** The lowest multiple. */
    public static final double LOWEST = 0.8;

    /** The step from one multiple to the next. */
    public static final double STEP = 0.08;
  }
}
