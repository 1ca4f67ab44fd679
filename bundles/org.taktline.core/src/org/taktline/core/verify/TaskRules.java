package org.taktline.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Position;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Scale;
import org.taktline.core.problem.StationSet;
import org.taktline.core.support.Wording;
import org.taktline.core.verify.Breach.Rule;

/** The fifth step of the calculation: where a task may go. */
final class TaskRules {
  private TaskRules() {}

  static void placedOnce(Inspection at) {
    for (int task = 0; task < at.problem.taskCount(); task++) {
      List<Piece> own = at.piecesOf(task);
      if (own.size() == 1 && own.get(0).part() == Piece.WHOLE) {
        continue;
      }
      if (own.isEmpty()) {
        at.reportTask(Rule.PLACEMENT, task, "is at no station", -1);
      } else if (own.stream().anyMatch(piece -> piece.part() == Piece.WHOLE)) {
        at.reportTask(Rule.PLACEMENT, task, "is placed " + own.size() + " times", -1);
      } else {
        checkParts(at, task, own);
      }
    }
  }

  private static void checkParts(Inspection at, int task, List<Piece> own) {
    long[] shares = at.problem.division().orElseThrow().shares()[task];
    if (own.stream().map(Piece::part).distinct().count() < own.size()) {
      at.reportTask(Rule.DIVISION, task, "uses a part twice", -1);
    }
    if (own.stream().map(Piece::station).distinct().count() < own.size()) {
      at.reportTask(Rule.DIVISION, task, "has two parts at one station", -1);
    }
    long done = own.stream().mapToLong(piece -> shares[piece.part()]).sum();
    if (done != at.problem.sumOfShares(task)) {
      Scale tick = at.problem.tick();
      String fault =
          "takes %s, but its parts add up to %s"
              .formatted(tick.format(at.problem.sumOfShares(task)), tick.format(done));
      at.reportTask(Rule.DIVISION, task, fault, -1);
    }
  }

  static void straightLine(Inspection at) {
    for (Piece piece : at.candidate.pieces()) {
      Position position = at.candidate.position(piece);
      if (position.onExitLeg() || position.place() != 0 || position.start() != 0) {
        String fault =
            "has an exit leg, a place or a start, but the line is straight and has no schedule";
        at.reportTask(Rule.PLACEMENT, piece.task(), fault, piece.station());
      }
    }
  }

  static void precedences(Inspection at) {
    for (int task = 0; task < at.problem.taskCount(); task++) {
      List<Piece> own = at.piecesOf(task);
      for (int earlier : at.problem.precedence().predecessors(task)) {
        List<Piece> before = at.piecesOf(earlier);
        if (!own.isEmpty() && !before.isEmpty()) {
          checkOrder(at, before.get(before.size() - 1), own.get(0));
        }
      }
    }
  }

  private static void checkOrder(Inspection at, Piece earlier, Piece later) {
    boolean meet = earlier.station() == later.station();
    if (meet
        ? at.candidate.position(earlier).order() > at.candidate.position(later).order()
        : earlier.station() > later.station()) {
      String where = meet ? "comes later there" : "is at station " + (earlier.station() + 1);
      String message =
          "task %s at station %d must follow task %s, which %s"
              .formatted(
                  at.problem.taskId(later.task()),
                  later.station() + 1,
                  at.problem.taskId(earlier.task()),
                  where);
      at.breaches.add(
          new Breach(
              Rule.PRECEDENCE, message, List.of(later.task(), earlier.task()), later.station()));
    }
  }

  static void pins(Inspection at) {
    for (Map.Entry<Integer, StationSet> pin : at.problem.restrictions().pins().entrySet()) {
      for (Piece piece : at.piecesOf(pin.getKey())) {
        if (!pin.getValue().contains(piece.station())) {
          String fault =
              "is at station %d, but %s"
                  .formatted(piece.station() + 1, Wording.pin(pin.getValue()));
          at.reportTask(Rule.STATION, piece.task(), fault, piece.station());
        }
      }
    }
  }

  static void together(Inspection at) {
    for (Restrictions.Group group : at.problem.restrictions().together()) {
      Set<Integer> stations = tasksByStation(at, group).keySet();
      if (stations.size() > 1) {
        List<Integer> tasks = Arrays.stream(group.tasks()).boxed().toList();
        String message =
            "%s must be together (%s), but are at stations %s"
                .formatted(
                    Wording.tasks(at.problem, tasks),
                    group.label(),
                    Wording.list(stations.stream().map(station -> station + 1).toList()));
        at.breaches.add(new Breach(Rule.TOGETHER, message, tasks, -1));
      }
    }
  }

  static void apart(Inspection at) {
    for (Restrictions.Group group : at.problem.restrictions().apart()) {
      for (Map.Entry<Integer, List<Integer>> there : tasksByStation(at, group).entrySet()) {
        List<Integer> tasks = there.getValue();
        if (tasks.size() > 1) {
          String message =
              "%s must be apart (%s), but share station %d"
                  .formatted(Wording.tasks(at.problem, tasks), group.label(), there.getKey() + 1);
          at.breaches.add(new Breach(Rule.APART, message, List.copyOf(tasks), there.getKey()));
        }
      }
    }
  }

  private static Map<Integer, List<Integer>> tasksByStation(
      Inspection at, Restrictions.Group group) {
    Map<Integer, List<Integer>> tasksAt = new TreeMap<>();
    for (int task : group.tasks()) {
      for (Piece piece : at.piecesOf(task)) {
        tasksAt.computeIfAbsent(piece.station(), unused -> new ArrayList<>()).add(task);
      }
    }
    return tasksAt;
  }
}
