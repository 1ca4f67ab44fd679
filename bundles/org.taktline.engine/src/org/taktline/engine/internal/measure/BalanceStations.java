package org.taktline.engine.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Piece;
import org.taktline.model.InputException;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Task;

/** Converts between a candidate and the stations of a balance. */
public final class BalanceStations {
  private BalanceStations() {}

  /** Gives a balance with no stations those of the candidate. */
  public static void write(BalanceDraft draft, Candidate candidate) {
    List<Workstation> stations = draft.balance().getStations();
    resize(stations, candidate.stationCount());
    for (Piece piece : candidate.pieces().stream().sorted(candidate.orderOfWork()).toList()) {
      Placement placement = BalanceFactory.eINSTANCE.createPlacement();
      placement.setTask(draft.compilation().tasks().get(piece.task()));
      placement.setPart(piece.part() == Piece.WHOLE ? null : Integer.valueOf(piece.part() + 1));
      stations.get(piece.station()).getPlacements().add(placement);
    }
    writeStaff(draft, candidate);
  }

  /**
   * The candidate that the balance's stations stand for. Some may lack their worker or operator.
   */
  public static Candidate read(BalanceDraft draft) throws InputException {
    List<Workstation> stations = draft.balance().getStations();
    List<Piece> pieces = new ArrayList<>();
    for (int station = 0; station < stations.size(); station++) {
      for (Placement placement : stations.get(station).getPlacements()) {
        pieces.add(piece(draft, placement.getTask(), placement.getPart(), station));
      }
    }
    return Candidate.of(pieces)
        .withWorkers(stations.stream().mapToInt(station -> fromZero(station.getWorker())).toArray())
        .withOperators(
            stations.stream().mapToInt(station -> fromZero(station.getOperator())).toArray());
  }

  /** A piece from a task and its part's number from 1, if both exist. */
  public static Piece piece(
      BalanceDraft draft, @Nullable Task task, @Nullable Integer part, int station)
      throws InputException {
    int number = task == null ? -1 : draft.compilation().numberOf(task);
    if (number < 0) {
      throw new InputException(
          "station " + (station + 1), "it holds a task that is not in the line");
    }
    int parts = draft.problem().partCount(number);
    if (part != null && (part < 1 || part > parts)) {
      throw new InputException("task " + draft.problem().taskId(number), "it has no part " + part);
    }
    return new Piece(number, fromZero(part), station);
  }

  /** Makes the stations match a candidate that was read from them: in count, order and staff. */
  static void tidy(BalanceDraft draft, Candidate candidate, int stationCount) {
    resize(draft.balance().getStations(), stationCount);
    List<Workstation> stations = draft.balance().getStations();
    for (int number = 0; number < stations.size(); number++) {
      int station = number;
      Comparator<Placement> inOrder =
          Comparator.comparing(
              placement ->
                  new Piece(
                      draft.compilation().numberOf(placement.getTask()),
                      fromZero(placement.getPart()),
                      station),
              candidate.orderOfWork());
      ECollections.sort(stations.get(number).getPlacements(), inOrder);
    }
    writeStaff(draft, candidate);
  }

  private static void resize(List<Workstation> stations, int count) {
    while (stations.size() > count) {
      stations.remove(stations.size() - 1);
    }
    List<Workstation> added = new ArrayList<>();
    for (int number = stations.size() + 1; number <= count; number++) {
      Workstation station = BalanceFactory.eINSTANCE.createWorkstation();
      station.setNumber(number);
      station.setKey("station" + number);
      added.add(station);
    }
    StationNotes.append(stations, added);
  }

  private static void writeStaff(BalanceDraft draft, Candidate candidate) {
    List<Workstation> stations = draft.balance().getStations();
    for (int number = 0; number < stations.size(); number++) {
      Workstation station = stations.get(number);
      boolean busy = !station.getPlacements().isEmpty();
      station.setNumber(number + 1);
      station.setRobot(draft.compilation().robots().contains(number));
      boolean walking = draft.problem().has(Feature.OPERATORS);
      boolean manned = busy && !(walking && station.isRobot());
      boolean hasWorker = manned && draft.problem().has(Feature.WORKERS);
      boolean hasOperator = manned && walking;
      station.setWorker(fromOne(hasWorker ? candidate.worker(number) : Candidate.NOBODY));
      station.setOperator(fromOne(hasOperator ? candidate.operator(number) : Candidate.NOBODY));
    }
  }

  private static int fromZero(@Nullable Integer number) {
    return number == null ? -1 : number - 1;
  }

  private static @Nullable Integer fromOne(int index) {
    return index < 0 ? null : Integer.valueOf(index + 1);
  }
}
