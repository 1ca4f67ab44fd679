package org.taktline.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.taktline.model.Goals;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.model.edit.internal.Graph;
import org.taktline.model.edit.internal.Stations;
import org.taktline.model.line.Task;

/** Changes a balance by hand. An edit may break rules: the annotations then say which. */
public final class BalanceEdits {
  /** Brings a changed balance's annotations, staff and number of stations up to date. */
  @FunctionalInterface
  public interface Assessor {
    /** Does so in place. */
    void reassess(Balance balance) throws InputException;
  }

  private final Assessor assessor;

  /** Takes the engine's {@code Balancer::reassess}. */
  public BalanceEdits(Assessor assessor) {
    this.assessor = assessor;
  }

  /**
   * Moves a placement, and the tasks that must stay together with it, into a workable place at a
   * station. The number after the last opens a new station.
   */
  public void move(Placement placement, int number) {
    Balance balance = Stations.balanceOf(placement);
    int limit = balance.getStations().size() + 1;
    if (number < 1 || number > limit) {
      throw new EditRefusedException("The station must be from 1 to " + limit + ".");
    }
    List<Placement> moving =
        Stations.groupOf(placement).stream()
            .filter(member -> Stations.of(member).getNumber() != number)
            .toList();
    if (moving.isEmpty()) {
      return;
    }
    Workstation target = number == limit ? open(balance) : balance.getStations().get(number - 1);
    Map<Task, List<Task>> successors = Graph.successors(balance.getLine());
    for (Placement member : moving) {
      transfer(member, target, successors);
    }

    changed(balance);
  }

  /** Staffs a station with a worker of a level, from 1. An operator takes it to all of theirs. */
  public void setWorker(Workstation station, int level) {
    Balance balance = Stations.balanceOf(station);
    int levels = balance.getLine().getWorkerLevels().size();
    if (!Goals.usesWorkers(balance.getLine(), balance.getGoal())) {
      throw new EditRefusedException("This balance has no worker levels.");
    }
    if (level < 1 || level > levels) {
      throw new EditRefusedException("The worker level must be from 1 to " + levels + ".");
    }
    requireWork(station);
    if (!Objects.equals(station.getWorker(), level)) {
      sharingOperator(station).forEach(other -> other.setWorker(level));
      station.setWorker(level);
      changed(balance);
    }
  }

  /** Gives a station to an operator, from 1, and so to that operator's worker level. */
  public void setOperator(Workstation station, int operator) {
    Balance balance = Stations.balanceOf(station);
    int limit = balance.getStations().size();
    if (!Goals.usesOperators(balance.getLine(), balance.getGoal())) {
      throw new EditRefusedException("This balance has no operators.");
    }
    if (Stations.isRobot(balance, station.getNumber())) {
      throw new EditRefusedException(
          "Station " + station.getNumber() + " is a robot, and uses no operator.");
    }
    if (operator < 1 || operator > limit) {
      throw new EditRefusedException("The operator must be from 1 to " + limit + ".");
    }
    requireWork(station);
    if (!Objects.equals(station.getOperator(), operator)) {
      station.setOperator(operator);
      sharingOperator(station).findFirst().ifPresent(other -> station.setWorker(other.getWorker()));
      changed(balance);
    }
  }

  /** Pins placements to their stations, or frees them. Pins count only when solving again. */
  public static void pin(Collection<Placement> placements, boolean pinned) {
    placements.forEach(placement -> placement.setPinned(pinned));
  }

  private void changed(Balance balance) {
    try {
      assessor.reassess(balance);
    } catch (InputException e) {
      throw new EditRefusedException("The balance cannot be measured: " + e.getMessage());
    }
  }

  /** The other stations of this one's operator. */
  private static Stream<Workstation> sharingOperator(Workstation station) {
    Integer operator = station.getOperator();
    return Stations.balanceOf(station).getStations().stream()
        .filter(
            other -> other != station && operator != null && operator.equals(other.getOperator()));
  }

  private static void requireWork(Workstation station) {
    if (station.getPlacements().isEmpty()) {
      throw new EditRefusedException("Station " + station.getNumber() + " has no work to staff.");
    }
  }

  private static Workstation open(Balance balance) {
    Workstation station = BalanceFactory.eINSTANCE.createWorkstation();
    station.setKey(EcoreUtil.generateUUID());
    station.setNumber(balance.getStations().size() + 1);
    balance.getStations().add(station);
    return station;
  }

  private static void transfer(
      Placement placement, Workstation target, Map<Task, List<Task>> successors) {
    Workstation source = Stations.of(placement);
    List<Placement> work = target.getPlacements();

    Set<Task> later =
        Graph.reach(List.of(placement.getTask()), task -> successors.getOrDefault(task, List.of()))
            .keySet();
    int place = 0;
    while (place < work.size() && !later.contains(work.get(place).getTask())) {
      place++;
    }
    work.add(place, placement);
    if (source.getPlacements().isEmpty()) {
      source.setWorker(null);
      source.setOperator(null);
    }
  }
}
