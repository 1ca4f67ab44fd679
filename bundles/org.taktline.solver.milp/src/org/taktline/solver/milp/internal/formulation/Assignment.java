package org.taktline.solver.milp.internal.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Workload;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/**
 * The variables that put tasks on stations. There is one for each task, whole or in each part, at
 * each station of its window that it may use; {@link AssignmentRows} ties them together.
 */
final class Assignment {
  private final Problem problem;
  private final Frame frame;
  private final Windows windows;
  private final List<List<Choice>> byTask = new ArrayList<>();
  private final Map<Integer, List<Choice>> byStation = new HashMap<>();

  /**
   * Adds the variables and their rows to a model.
   *
   * @param perLevel whether each worker level has variables of its own
   */
  Assignment(LinearModel model, Problem problem, Frame frame, Windows windows, boolean perLevel) {
    this.problem = problem;
    this.frame = frame;
    this.windows = windows;
    int levels = problem.workloads().get(0).levelTimes().length;
    for (int task = 0; task < problem.taskCount(); task++) {
      byTask.add(new ArrayList<>());
      for (int part = Piece.WHOLE; part < partCount(problem, task); part++) {
        for (int level = 0; level < levels; level++) {
          if (!fits(task, part, level)) {
            continue;
          }
          addChoices(model, task, part, perLevel ? level : -1);
          if (!perLevel) {
            break;
          }
        }
      }
    }
    new AssignmentRows(model, problem, this).add();
  }

  static int partCount(Problem problem, int task) {
    return problem.division().map(division -> division.partCount(task)).orElse(0);
  }

  Windows windows() {
    return windows;
  }

  List<Choice> choicesOf(int task) {
    return byTask.get(task);
  }

  List<Choice> choicesAt(int station) {
    return byStation.getOrDefault(station, List.of());
  }

  List<Choice> choices() {
    return byTask.stream().flatMap(List::stream).toList();
  }

  /** The sum of the choices' variables, each times its weight. */
  static Sum sum(List<Choice> choices, ToLongFunction<Choice> weight) {
    Sum sum = new Sum();
    choices.forEach(choice -> sum.plus(weight.applyAsLong(choice), choice.variable()));
    return sum;
  }

  /** The number of the choices that are taken. */
  static Sum count(List<Choice> choices) {
    return sum(choices, choice -> 1);
  }

  Sum load(int station, Workload workload) {
    return sum(choicesAt(station), choice -> choice.time(workload));
  }

  /** Whether a level can do a piece within the cycle. Uncertain times may overflow it. */
  boolean fits(int task, int part, int level) {
    return problem.uncertainty().isPresent()
        || problem.workloads().stream().allMatch(w -> w.time(task, part, level) <= frame.cycle());
  }

  private void addChoices(LinearModel model, int task, int part, int level) {
    String name =
        "x_"
            + (task + 1)
            + (part == Piece.WHOLE ? "" : "p" + (part + 1))
            + (level < 0 ? "" : "h" + (level + 1));
    StationSet allowed = problem.restrictions().stations(task);
    for (int station = windows.earliest(task); station <= windows.latest(task); station++) {
      if (allowed.contains(station)) {
        Variable variable = model.binary(name + "_" + (station + 1));
        Choice choice = new Choice(task, part, Math.max(0, level), station, variable);
        byTask.get(task).add(choice);
        byStation.computeIfAbsent(station, unused -> new ArrayList<>()).add(choice);
      }
    }
  }
}
