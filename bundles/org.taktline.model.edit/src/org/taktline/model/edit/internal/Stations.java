package org.taktline.model.edit.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.model.edit.EditRefusedException;

/** Ways around the stations of a balance. */
public final class Stations {
  private Stations() {}

  /** The balance that holds a placement or a station. */
  public static Balance balanceOf(EObject element) {
    for (EObject owner = element; owner != null; owner = owner.eContainer()) {
      if (owner instanceof Balance balance) {
        return balance;
      }
    }
    throw new EditRefusedException("That is no longer part of the balance.");
  }

  /** The station that holds the placement. */
  public static Workstation of(Placement placement) {
    return (Workstation) placement.eContainer();
  }

  /** All placements, in the order of the line. */
  public static Stream<Placement> placements(Balance balance) {
    return balance.getStations().stream().flatMap(station -> station.getPlacements().stream());
  }

  /** The placement and those that must share its station, which move as one. */
  public static List<Placement> groupOf(Placement placement) {
    Balance balance = balanceOf(placement);
    String label = placement.getTask().getTogether();
    return label == null || label.isBlank()
        ? List.of(placement)
        : placements(balance).filter(other -> label.equals(other.getTask().getTogether())).toList();
  }

  /** Whether the station with that number runs itself. */
  public static boolean isRobot(Balance balance, int number) {
    return balance.getLine().getStations().stream()
        .anyMatch(station -> station.getNumber() == number && station.isRobot());
  }
}
