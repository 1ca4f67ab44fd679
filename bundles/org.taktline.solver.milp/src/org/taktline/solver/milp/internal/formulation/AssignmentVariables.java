package org.taktline.solver.milp.internal.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Workload;
import org.taktline.core.support.Limits;
import org.taktline.core.verify.Loads;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/**
 * The variables that put tasks on stations. There is one for each task, whole or in each part, at
 * each station of its interval that it may use; {@link AssignmentRows} ties them together.
 */
final class AssignmentVariables {
  private final Problem problem;
  private final LinearModel model;
  private final boolean perLevel;
  private final Limits limits;
  private final AssignmentIntervals intervals;
  private final List<List<Choice>> byTask = new ArrayList<>();
  private final Map<Integer, List<Choice>> byStation = new HashMap<>();

  /**
   * Adds the variables and their rows to a model.
   *
   * @param perLevel whether each worker level has variables of its own
   */
  AssignmentVariables(LinearModel model, Problem problem, Limits limits, boolean perLevel) {
    this.model = model;
    this.problem = problem;
    this.limits = limits;
    this.perLevel = perLevel;
    intervals = new AssignmentIntervals(problem, limits);
    int levels = problem.levelCount();
    for (int task = 0; task < problem.taskCount(); task++) {
      byTask.add(new ArrayList<>());
      for (int part = Piece.WHOLE; part < problem.partCount(task); part++) {
        for (int level = 0; level < levels; level++) {
          if (!fits(task, part, level)) {
            continue;
          }
          addChoices(task, part, perLevel ? level : -1);
          if (!perLevel) {
            break;
          }
        }
      }
    }
    new AssignmentRows(model, problem, this).add();
  }

  void hint(Candidate balance, Loads loads) {
    Set<Piece> pieces = new HashSet<>(balance.pieces());
    for (Choice choice : choices()) {
      boolean taken =
          pieces.contains(choice.piece())
              && (!perLevel || loads.level(choice.station()) == choice.level());
      model.hint(choice.variable(), taken ? 1 : 0);
    }
  }

  AssignmentIntervals intervals() {
    return intervals;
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
    return load(choicesAt(station), workload);
  }

  Sum load(List<Choice> choices, Workload workload) {
    return sum(
        choices, choice -> problem.time(workload, choice.task(), choice.part(), choice.level()));
  }

  /** The name of a capacity row: {@code load_3}, or {@code load_3_product_2}. */
  static String loadName(int workload, int... indices) {
    return RowNames.name("load", indices) + (workload == 0 ? "" : "_product_" + workload);
  }

  /** Whether a level can do a piece within the cycle. Uncertain times may overflow it. */
  boolean fits(int task, int part, int level) {
    return problem.uncertainty().isPresent() || problem.fits(task, part, level, limits.cycle());
  }

  private void addChoices(int task, int part, int level) {
    String name =
        "x_"
            + (task + 1)
            + (part == Piece.WHOLE ? "" : "p" + (part + 1))
            + (level < 0 ? "" : "h" + (level + 1));
    StationSet allowed = problem.restrictions().stations(task);
    for (int station = intervals.earliest(task); station <= intervals.latest(task); station++) {
      if (allowed.contains(station) && (level <= 0 || !problem.isRobot(station))) {
        Variable variable = model.binary(name + "_" + (station + 1));
        Choice choice = new Choice(task, part, Math.max(0, level), station, variable);
        byTask.get(task).add(choice);
        byStation.computeIfAbsent(station, unused -> new ArrayList<>()).add(choice);
      }
    }
  }
}
