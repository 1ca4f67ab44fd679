package org.taktline.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Scale;
import org.taktline.core.problem.StationSet;
import org.taktline.core.support.Wording;
import org.taktline.core.verify.Breach.Rule;

/** The rules on where tasks go: once each, in order, and within the restrictions. */
final class TaskRules {
  private final Problem problem;
  private final List<Piece> pieces;
  private final List<Breach> breaches;

  /** Where each task's pieces start in the list, and last where the list ends. */
  private final int[] start;

  TaskRules(Problem problem, Candidate candidate, List<Breach> breaches) {
    this.problem = problem;
    this.pieces = candidate.pieces();
    this.breaches = breaches;
    start = new int[problem.taskCount() + 1];
    for (Piece piece : pieces) {
      start[piece.task() + 1]++;
    }
    for (int task = 0; task < problem.taskCount(); task++) {
      start[task + 1] += start[task];
    }
  }

  void check() {
    for (int task = 0; task < problem.taskCount(); task++) {
      checkPlacedOnce(task);
      checkAfterPredecessors(task);
    }
    problem.restrictions().pins().forEach(this::checkPin);
    problem.restrictions().together().forEach(this::checkTogether);
    problem.restrictions().apart().forEach(this::checkApart);
  }

  private List<Piece> piecesOf(int task) {
    return pieces.subList(start[task], start[task + 1]);
  }

  private boolean isPlaced(int task) {
    return start[task] < start[task + 1];
  }

  private void checkPlacedOnce(int task) {
    List<Piece> own = piecesOf(task);
    if (own.size() == 1 && own.get(0).part() == Piece.WHOLE) {
      return;
    }
    if (own.isEmpty()) {
      report(Rule.PLACEMENT, "is at no station", task, -1);
    } else if (own.stream().anyMatch(piece -> piece.part() == Piece.WHOLE)) {
      report(Rule.PLACEMENT, "is placed " + own.size() + " times", task, -1);
    } else {
      checkParts(task, own);
    }
  }

  private void checkParts(int task, List<Piece> own) {
    long[] shares = problem.division().orElseThrow().shares()[task];
    if (own.stream().map(Piece::part).distinct().count() < own.size()) {
      report(Rule.DIVISION, "uses a part twice", task, -1);
    }
    if (own.stream().map(Piece::station).distinct().count() < own.size()) {
      report(Rule.DIVISION, "has two parts at one station", task, -1);
    }
    long done = own.stream().mapToLong(piece -> shares[piece.part()]).sum();
    if (done != problem.times()[task]) {
      Scale tick = problem.tick();
      String fault = "takes %s, but its parts add up to %s";
      report(
          Rule.DIVISION,
          fault.formatted(tick.format(problem.times()[task]), tick.format(done)),
          task,
          -1);
    }
  }

  private void checkAfterPredecessors(int task) {
    if (!isPlaced(task)) {
      return;
    }
    int first = pieces.get(start[task]).station();
    for (int earlier : problem.precedence().predecessors(task)) {
      int last = isPlaced(earlier) ? pieces.get(start[earlier + 1] - 1).station() : -1;
      if (last > first) {
        String message =
            "task %s at station %d must follow task %s, which is at station %d"
                .formatted(problem.taskId(task), first + 1, problem.taskId(earlier), last + 1);
        breaches.add(new Breach(Rule.PRECEDENCE, message, List.of(task, earlier), first));
      }
    }
  }

  private void checkPin(int task, StationSet allowed) {
    for (Piece piece : piecesOf(task)) {
      if (!allowed.contains(piece.station())) {
        String fault =
            "is at station %d, but %s".formatted(piece.station() + 1, Wording.pin(allowed));
        report(Rule.STATION, fault, task, piece.station());
      }
    }
  }

  private void checkTogether(Restrictions.Group group) {
    Map<Integer, List<Integer>> tasksAt = tasksByStation(group);
    if (tasksAt.size() > 1) {
      List<Integer> tasks = Arrays.stream(group.tasks()).boxed().toList();
      String message =
          "%s must be together (%s), but are at stations %s"
              .formatted(
                  Wording.tasks(problem, tasks),
                  group.label(),
                  Wording.list(tasksAt.keySet().stream().map(station -> station + 1).toList()));
      breaches.add(new Breach(Rule.TOGETHER, message, tasks, -1));
    }
  }

  private void checkApart(Restrictions.Group group) {
    tasksByStation(group)
        .forEach(
            (station, tasks) -> {
              if (tasks.size() > 1) {
                String message =
                    "%s must be apart (%s), but share station %d"
                        .formatted(Wording.tasks(problem, tasks), group.label(), station + 1);
                breaches.add(new Breach(Rule.APART, message, List.copyOf(tasks), station));
              }
            });
  }

  private Map<Integer, List<Integer>> tasksByStation(Restrictions.Group group) {
    Map<Integer, List<Integer>> tasksAt = new TreeMap<>();
    for (int task : group.tasks()) {
      for (Piece piece : piecesOf(task)) {
        tasksAt.computeIfAbsent(piece.station(), unused -> new ArrayList<>()).add(task);
      }
    }
    return tasksAt;
  }

  private void report(Rule rule, String fault, int task, int station) {
    breaches.add(
        new Breach(rule, "task " + problem.taskId(task) + " " + fault, List.of(task), station));
  }
}
