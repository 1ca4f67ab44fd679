package org.taktline.core.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;

/** Takes needless empty stations out of a line, where the goal does not fix their number. */
public final class EmptyStations {
  private EmptyStations() {}

  /** The balance without its empty stations, except those that keep a pinned task in place. */
  public static Candidate close(Problem problem, Candidate balance) {
    Objective objective = problem.target().objective();
    if (objective != Objective.FEWEST_STATIONS && objective != Objective.LEAST_COST
        || problem.has(Feature.OPERATORS)) {
      return balance;
    }
    BitSet kept = new BitSet();
    kept.set(0, Math.min(balance.stationCount(), problem.restrictions().settledFrom()));
    balance.pieces().forEach(piece -> kept.set(piece.station()));
    int[] old = kept.stream().toArray();
    List<Piece> pieces =
        balance.pieces().stream()
            .map(p -> new Piece(p.task(), p.part(), Arrays.binarySearch(old, p.station())))
            .toList();
    return Candidate.of(pieces).withWorkers(Arrays.stream(old).map(balance::worker).toArray());
  }
}
