package org.taktline.engine.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.StationSet;
import org.taktline.engine.Assignment;
import org.taktline.engine.Balancer;
import org.taktline.engine.internal.compile.Compilation;
import org.taktline.model.Fault;
import org.taktline.model.Goals;
import org.taktline.model.InputException;
import org.taktline.model.Validation;
import org.taktline.model.balance.Balance;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.Station;
import org.taktline.model.line.Task;

/** Scores balances that were made or changed by hand. */
public final class Evaluation {
  private Evaluation() {}

  /** See {@link Balancer#evaluate}. */
  public static Balance of(Line line, Goal goal, List<Assignment> assignments)
      throws InputException {
    long start = System.nanoTime();
    InputException.throwIfAny(faults(line, assignments));
    BalanceDraft draft = BalanceDraft.start(line, completed(line, goal, assignments));
    Candidate candidate = Staffing.complete(draft.problem(), candidate(draft, assignments));
    Balance balance = draft.balance();
    noteUnused(draft, assignments);
    balance.setBound(draft.compilation().toUser(Solvers.simpleBound(draft.problem())));
    BalanceStations.write(draft, candidate);
    Annotator.annotate(draft, candidate);
    balance.setSeconds((System.nanoTime() - start) / 1e9);
    return draft.finish();
  }

  /** See {@link Balancer#reassess}. */
  public static void again(Balance balance) throws InputException {
    if (balance.getLine() == null
        || balance.getGoal() == null
        || balance.getStations().isEmpty()
        || balance.getBound() == null) {
      throw new InputException(
          "", "the balance lacks its line, its goal, its bound or its stations");
    }
    BalanceDraft draft =
        new BalanceDraft(balance, Compilation.of(balance.getLine(), balance.getGoal()));
    Candidate candidate = Staffing.complete(draft.problem(), BalanceStations.read(draft));
    balance.setEdited(true);
    // The statistical upper bound was that of the balance as it stood.
    balance.setSampling(null);
    Annotator.annotate(draft, candidate);
  }

  private static void noteUnused(BalanceDraft draft, List<Assignment> assignments) {
    if (!draft.problem().has(Feature.WORKERS)
        && assignments.stream().anyMatch(row -> row.worker() > 0)) {
      draft.note("the balance's workers are not used, as there are no worker levels (--workers)");
    }
    StationSet robots = draft.compilation().robots();
    if (assignments.stream()
        .anyMatch(row -> row.operator() > 0 && robots.contains(row.station() - 1))) {
      draft.note("the operators at robot stations are not used, as those run themselves");
    }
    if (draft.goal().getSaaReplications() != null) {
      draft.note("sampling (--saa) is not used, as a given balance is scored exactly");
    }
  }

  private static List<Fault> faults(Line line, List<Assignment> assignments) {
    Set<String> ids = line.getTasks().stream().map(Task::getId).collect(Collectors.toSet());
    List<Fault> faults = new ArrayList<>();
    if (assignments.isEmpty()) {
      faults.add(new Fault("", "the balance places no task"));
    }
    for (Assignment row : assignments) {
      if (!ids.contains(row.task())) {
        faults.add(
            new Fault(
                "task " + row.task(), "the balance places it, but the line has no such task"));
      }
      if (row.station() < 1 || row.station() > Validation.TASK_LIMIT) {
        faults.add(
            new Fault(
                "task " + row.task(),
                "the station " + row.station() + " must be from 1 to " + Validation.TASK_LIMIT));
      }
    }
    return faults;
  }

  /** The goal, with the balance's own counts where it asks for no comparison. */
  private static Goal completed(Line line, Goal given, List<Assignment> assignments) {
    Goal goal = EcoreUtil.copy(given);
    int stations = assignments.stream().mapToInt(Assignment::station).max().orElseThrow();
    boolean staffed =
        assignments.stream().anyMatch(row -> row.operator() > 0) || Goals.usesOperators(line, goal);
    boolean seeksFewest = Goals.usesWalks(line, goal) && Goals.givesCycle(goal);
    if (Goals.isSweep(goal) || staffed && goal.getMinOperators() == null && !seeksFewest) {
      goal.setMinOperators(Math.max(1, operatorCount(line, assignments)));
      goal.setMaxOperators(null);
    }
    if (goal.getMinStations() == null && (staffed || !Goals.givesCycle(goal))) {
      goal.setMinStations(stations);
    }
    return goal;
  }

  /** Those whom the rows name, and one more for each manned station at which no row names any. */
  private static int operatorCount(Line line, List<Assignment> assignments) {
    Map<Integer, Integer> operatorAt = new HashMap<>();
    assignments.forEach(row -> operatorAt.merge(row.station(), row.operator(), Math::max));
    line.getStations().stream()
        .filter(Station::isRobot)
        .forEach(robot -> operatorAt.remove(robot.getNumber()));
    long named = operatorAt.values().stream().filter(operator -> operator > 0).distinct().count();
    return (int) named + Collections.frequency(operatorAt.values(), 0);
  }

  private static Candidate candidate(BalanceDraft draft, List<Assignment> assignments)
      throws InputException {
    Map<String, Task> tasks =
        draft.compilation().tasks().stream().collect(Collectors.toMap(Task::getId, task -> task));
    List<Piece> pieces = new ArrayList<>();
    for (Assignment row : assignments) {
      pieces.add(
          BalanceStations.piece(
              draft,
              tasks.get(row.task()),
              row.part() == 0 ? null : Integer.valueOf(row.part()),
              row.station() - 1));
    }
    Candidate bare = Candidate.of(pieces);
    return bare.withWorkers(staff(assignments, bare.stationCount(), Assignment::worker, "worker"))
        .withOperators(staff(assignments, bare.stationCount(), Assignment::operator, "operator"));
  }

  private static int[] staff(
      List<Assignment> assignments, int stations, Function<Assignment, Integer> who, String role)
      throws InputException {
    int[] staff = new int[stations];
    Arrays.fill(staff, Candidate.NOBODY);
    for (Assignment row : assignments) {
      int named = who.apply(row) - 1;
      int known = staff[row.station() - 1];
      if (named >= 0 && known >= 0 && named != known) {
        throw new InputException(
            "task " + row.task(),
            "station %d has %s %d already, and cannot have %d too"
                .formatted(row.station(), role, known + 1, named + 1));
      }
      staff[row.station() - 1] = Math.max(known, named);
    }
    return staff;
  }
}
