package org.taktline.solver.milp.internal.formulation;

import java.util.Optional;
import java.util.function.Supplier;
import org.taktline.core.Run;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.milp.LinearModel;

/**
 * What one model is to look for, and what is known already.
 *
 * @param problem the problem
 * @param stage the criterion to minimise while those before it keep their values: 0 for the
 *     objective, then the tie-breaks of a {@link Score}
 * @param best the score of the best known balance; a tie-break needs one
 * @param strict whether to admit only balances that beat the best one in this stage
 * @param bound a proven lower bound on the objective
 * @param blank makes an empty model
 */
public record Brief(
    Problem problem,
    int stage,
    Optional<Score> best,
    boolean strict,
    double bound,
    Supplier<LinearModel> blank) {
  /** The ceiling where no balance is known. */
  static final long NO_CEILING = Long.MAX_VALUE;

  /** The brief for a stage, from what a run knows now. */
  public static Brief of(Run run, int stage, boolean strict, int maxSize) {
    Problem problem = run.problem();
    Optional<Score> best = run.best().map(balance -> Verifier.score(problem, balance));
    return new Brief(
        problem, stage, best, strict, run.bound(), () -> new LinearModel(maxSize, run::shouldStop));
  }

  /** The same for a problem that has only some of this one's balances. */
  public Brief within(Problem narrower) {
    return new Brief(narrower, stage, best, strict, bound, blank);
  }

  /** A score's value in a criterion. */
  public static double valueOf(Score score, int criterion) {
    return criterion == 0 ? score.objective() : score.tieBreaks().get(criterion - 1);
  }

  /** The best known value of a criterion, or infinity. */
  public double bestValue(int criterion) {
    return best.isPresent() ? valueOf(best.get(), criterion) : Double.POSITIVE_INFINITY;
  }

  /** The greatest objective of interest. */
  long ceiling() {
    return ceiling(0, 1);
  }

  /** The greatest value of interest of a criterion that a model holds multiplied by a divisor. */
  long ceiling(int criterion, long divisor) {
    double value = bestValue(criterion);
    if (value * divisor > LinearModel.MAX_NUMBER) {
      return NO_CEILING;
    }
    long nearest = Math.round(value * divisor);
    double reached = (double) nearest / divisor;
    return reached > value || reached == value && strict && criterion == stage
        ? nearest - 1
        : nearest;
  }

  /** The least possible objective, if that is a whole number. */
  long floor() {
    return (long) Math.ceil(bound);
  }
}
