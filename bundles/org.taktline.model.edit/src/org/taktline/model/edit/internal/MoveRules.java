package org.taktline.model.edit.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.taktline.core.problem.StationSet;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Task;

/** The rules on where one placement may go while all outside its group stay where they are. */
public final class MoveRules {
  private final Balance balance;
  private final List<Placement> group;
  private final Optional<Placement> lastPredecessor;
  private final Optional<Placement> firstSuccessor;

  /** Looks the placement's neighbours up once, so that each station is quick to judge. */
  public MoveRules(Placement placement) {
    balance = Stations.balanceOf(placement);
    group = Stations.groupOf(placement);
    Set<Task> tasks = group.stream().map(Placement::getTask).collect(Collectors.toSet());
    Set<Task> before = new HashSet<>();
    tasks.forEach(task -> before.addAll(task.getPredecessors()));
    List<Placement> others =
        Stations.placements(balance).filter(other -> !tasks.contains(other.getTask())).toList();
    lastPredecessor =
        others.stream().filter(other -> before.contains(other.getTask())).reduce((a, b) -> b);
    firstSuccessor =
        others.stream()
            .filter(other -> other.getTask().getPredecessors().stream().anyMatch(tasks::contains))
            .findFirst();
  }

  /** A rule that the move to the station would break. */
  public Optional<String> objection(int station) {
    return lastPredecessor
        .filter(other -> Stations.of(other).getNumber() > station)
        .map(other -> whereabouts(other) + ", and must come first.")
        .or(
            () ->
                firstSuccessor
                    .filter(other -> Stations.of(other).getNumber() < station)
                    .map(other -> whereabouts(other) + ", and must come later."))
        .or(
            () ->
                group.stream().flatMap(member -> objection(member, station).stream()).findFirst());
  }

  private Optional<String> objection(Placement member, int number) {
    Task task = member.getTask();
    String subject = "Task " + Names.of(task);
    if (!mayUse(task, number)) {
      return Optional.of(subject + " may only use the stations " + task.getStations() + ".");
    }
    if (!task.isRobot() && Stations.isRobot(balance, number)) {
      return Optional.of(subject + " cannot be done by the robot at station " + number + ".");
    }
    if (number < 1 || number > balance.getStations().size()) {
      return Optional.empty();
    }
    Workstation station = balance.getStations().get(number - 1);
    Integer level = station.getWorker();
    if (level != null && !canDo(level, task)) {
      return Optional.of(subject + " cannot be done by a worker of level " + level + ".");
    }
    return station.getPlacements().stream()
        .filter(other -> other != member)
        .flatMap(other -> clash(task, other.getTask()).stream())
        .findFirst();
  }

  private static Optional<String> clash(Task task, Task other) {
    if (task == other) {
      return Optional.of("Each part of task " + Names.of(task) + " needs a station of its own.");
    }
    String label = task.getApart();
    return label != null && !label.isBlank() && label.equals(other.getApart())
        ? Optional.of("Tasks " + Names.of(task) + " and " + Names.of(other) + " must stay apart.")
        : Optional.empty();
  }

  private static boolean mayUse(Task task, int number) {
    String stations = task.getStations();
    try {
      return stations == null
          || stations.isBlank()
          || StationSet.parse(stations).contains(number - 1);
    } catch (IllegalArgumentException unreadable) {
      return false;
    }
  }

  private static boolean canDo(int level, Task task) {
    return (task.getSkill() == null || level <= task.getSkill())
        && task.getLevelTimes().stream()
            .noneMatch(time -> time.getLevel() == level && time.isRuledOut());
  }

  private static String whereabouts(Placement placement) {
    return "Task "
        + Names.of(placement.getTask())
        + " is at station "
        + Stations.of(placement).getNumber();
  }
}
