package org.taktline.report.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.taktline.engine.Verdict;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Operator;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Line;
import org.taktline.model.line.WorkerLevel;

/** What the stations, workers and operators of a balance are called. */
public final class BalanceWords {
  private BalanceWords() {}

  /** "Station 3", followed by the station's own name if the line gives one. */
  public static String station(Balance balance, int number) {
    String name = ownName(balance, number);
    return "Station " + number + (name.isEmpty() ? "" : ": " + name);
  }

  /** The name that the line gives to a station, or an empty text. */
  public static String ownName(Balance balance, int number) {
    return balance.getLine().getStations().stream()
        .filter(station -> station.getNumber() == number)
        .map(station -> Figures.text(station.getName()))
        .findFirst()
        .orElse("");
  }

  /** The name that the line gives to a worker level, or else "Level 2". */
  public static String level(Balance balance, int level) {
    List<WorkerLevel> levels = balance.getLine().getWorkerLevels();
    String name =
        level >= 1 && level <= levels.size() ? Figures.text(levels.get(level - 1).getName()) : "";
    return name.isEmpty() ? "Level " + level : name;
  }

  /**
   * Who works at a station: a robot, or an operator and a level. Empty if the goal does not say.
   */
  public static String staff(Balance balance, Workstation station) {
    if (station.isRobot()) {
      return "Robot";
    }
    List<String> staff = new ArrayList<>();
    if (station.getOperator() != null) {
      staff.add("Operator " + station.getOperator());
    }
    if (station.getWorker() != null) {
      staff.add(level(balance, station.getWorker()));
    }
    return Figures.list(staff);
  }

  /** An operator's worker level; several if a rule is broken, and empty without levels. */
  public static String levels(Balance balance, Operator operator) {
    List<Workstation> stations = balance.getStations();
    return Figures.list(
        operator.getStations().stream()
            .filter(number -> number >= 1 && number <= stations.size())
            .map(number -> stations.get(number - 1).getWorker())
            .filter(Objects::nonNull)
            .distinct()
            .map(level -> level(balance, level))
            .toList());
  }

  /** A station's load, idle time, staff and risk in one line. */
  public static String stationFacts(Balance balance, Workstation station) {
    Line line = balance.getLine();
    List<String> facts = new ArrayList<>(List.of("Load " + Figures.time(station.getLoad(), line)));
    BigDecimal idle = station.getIdle();
    if (idle != null) {
      facts.add(
          idle.signum() < 0
              ? Figures.time(idle.negate(), line) + " over"
              : Figures.time(idle, line) + " idle");
    }
    facts.add(staff(balance, station));
    if (station.getOverflowChance() != null) {
      facts.add("overflows in " + Figures.percent(station.getOverflowChance()) + " of cycles");
    }
    facts.remove("");
    return String.join(" · ", facts);
  }

  /** A placement's task id, and its part if the task is divided. */
  public static String work(Placement placement) {
    String id = Figures.text(placement.getTask().getId());
    return placement.getPart() == null ? id : id + " (part " + placement.getPart() + ")";
  }

  /** The name of the balance's line, or else of the line's file. */
  public static String line(Balance balance) {
    String name = Figures.text(balance.getLine().getName());
    String file = Figures.text(balance.getLineFile());
    return !name.isEmpty()
        ? name
        : file.isEmpty() ? "Assembly line" : file.substring(file.lastIndexOf('/') + 1);
  }

  /** The verdict in one line. Where there is no balance, the reason is left to {@link #reason}. */
  public static String verdict(Balance balance) {
    Verdict verdict = Verdict.of(balance);
    return balance.getStations().isEmpty() ? verdict.headline() : verdict.toString();
  }

  /** Why there is no balance; empty if there is one. */
  public static String reason(Balance balance) {
    return balance.getStations().isEmpty() ? Figures.sentence(Verdict.of(balance).proof()) : "";
  }

  /** What the balance was made for. */
  public static String goal(Balance balance) {
    return "Goal: " + Verdict.ofGoal(balance.getLine(), balance.getGoal()) + ".";
  }

  /** A sentence on how the balance came about. */
  public static String origin(Balance balance) {
    if (balance.getSolver() == null) {
      return "Made by hand.";
    }
    return String.format(
        Locale.ROOT,
        "Solved by %s in %.2f s with seed %d%s.",
        balance.getSolver(),
        balance.getSeconds(),
        balance.getSeed(),
        balance.isEdited() ? ", then changed by hand" : "");
  }
}
