package org.taktline.core.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Uncertainty;

/** When a bound proves an objective. The run and the annotated balance both ask here. */
public final class Gaps {
  /** Doubles tell whole numbers apart up to here. */
  private static final double LARGEST_EXACT = 0x1p53;

  /** Expectations under a distribution are irrational, and count as equal within this share. */
  private static final double TOLERANCE = 1e-9;

  private Gaps() {}

  /** Whether no balance is better than one with this objective, given the bound; both in ticks. */
  public static boolean isClosed(Problem problem, double objective, double bound) {
    if (problem.target().objective().isWhole()) {
      return objective < LARGEST_EXACT && bound >= objective;
    }
    return Double.isFinite(objective)
        && objective - bound <= Math.min(TOLERANCE * objective, leastStep(problem) / 2);
  }

  /** Whether a balance with this objective shows the bound to be false. */
  public static boolean disproves(Problem problem, double objective, double bound) {
    boolean exact = problem.target().objective().isWhole() && objective < LARGEST_EXACT;
    return objective < (exact ? bound : bound * (1 - TOLERANCE));
  }

  /** How many tie-breaks must be proven too for "optimal": those up to any smoothness. */
  public static int tieBreaksForOptimal(Problem problem) {
    return Math.max(0, problem.criteria().indexOf(Criterion.SMOOTHNESS));
  }

  /** With scenarios, the expected cycle is a whole number over their count and the recourse's. */
  private static double leastStep(Problem problem) {
    Uncertainty uncertainty = problem.uncertainty().orElseThrow();
    if (!(uncertainty.source() instanceof Uncertainty.Scenarios scenarios)) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal recourse = BigDecimal.valueOf(uncertainty.recourse());
    BigInteger tens = BigInteger.TEN.pow(Math.max(0, recourse.scale()));
    return 1 / tens.divide(tens.gcd(recourse.unscaledValue())).doubleValue() / scenarios.count();
  }
}
