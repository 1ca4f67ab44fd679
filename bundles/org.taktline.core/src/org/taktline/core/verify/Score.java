package org.taktline.core.verify;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * How good a candidate is: lower is better.
 *
 * @param objective the value of the {@link Objective}
 * @param tieBreaks what ranks equal objectives, in order of priority. With smoothing: the
 *     smoothness, in ticks to its power. With division: the total penalty, then the number of
 *     divided tasks. With operators: the largest distance of an operator's time from the mean of
 *     the operators that work; the number of pairs of stations that share an operator; the sum of
 *     the distances of the loads of all stations but robots from their mean.
 */
public record Score(double objective, List<Double> tieBreaks) implements Comparable<Score> {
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
