package org.taktline.core.verify;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;

/**
 * How good a candidate is: lower is better.
 *
 * @param objective the value of the {@link Objective}
 * @param tieBreaks the values of the problem's further {@link Problem#criteria}, in their order
 */
public record Score(double objective, List<Double> tieBreaks) implements Comparable<Score> {
  /** The value of a criterion of the problem that was scored; 0 if it has no such criterion. */
  public double of(Problem problem, Criterion criterion) {
    int rank = problem.criteria().indexOf(criterion);
    return rank < 0 ? 0 : rank == 0 ? objective : tieBreaks.get(rank - 1);
  }

  /** Compares the rounded values. {@link Smoothness} also tells apart those that round alike. */
  @Override
  @NonNullByDefault({})
  public int compareTo(Score other) {
    int order = Double.compare(objective, other.objective);
    for (int i = 0; order == 0 && i < Math.min(tieBreaks.size(), other.tieBreaks.size()); i++) {
      order = Double.compare(tieBreaks.get(i), other.tieBreaks.get(i));
    }
    return order;
  }
}
