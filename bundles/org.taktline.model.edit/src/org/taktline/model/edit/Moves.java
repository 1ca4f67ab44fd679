package org.taktline.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taktline.model.balance.Placement;
import org.taktline.model.edit.internal.MoveRules;
import org.taktline.model.edit.internal.Stations;

/**
 * Says where a placement may move to. The cycle time is left out on purpose: planners overload a
 * station on the way to a better balance, and the editors show that.
 */
public final class Moves {
  private Moves() {}

  /** The stations at which the placement breaks no rule, of those there are and one more. */
  public static List<Integer> allowedStations(Placement placement) {
    MoveRules rules = new MoveRules(placement);
    return IntStream.rangeClosed(1, Stations.balanceOf(placement).getStations().size() + 1)
        .filter(number -> rules.objection(number).isEmpty())
        .boxed()
        .toList();
  }

  /** A rule that the placement would break at the station, if there is one. */
  public static Optional<String> objection(Placement placement, int station) {
    return new MoveRules(placement).objection(station);
  }
}
