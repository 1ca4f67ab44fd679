package org.taktline.model.internal;

import java.util.HashSet;
import java.util.Set;
import org.taktline.core.problem.StationSet;
import org.taktline.model.TaskTimes;
import org.taktline.model.Validation;
import org.taktline.model.line.LevelTime;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Part;
import org.taktline.model.line.Product;
import org.taktline.model.line.ProductTime;
import org.taktline.model.line.Task;

/** Checks each task on its own. */
public final class TaskChecks {
  private static final int LEVEL_LIMIT = 1_000;

  private final Line line;
  private final Findings findings;
  private final Set<String> ids = new HashSet<>();

  /** Takes the line, and where to put its faults. */
  public TaskChecks(Line line, Findings findings) {
    this.line = line;
    this.findings = findings;
  }

  /** Runs all checks. */
  public void check() {
    findings.require(
        line.getTasks().size() <= Validation.TASK_LIMIT,
        line,
        Literals.LINE__TASKS,
        "the line has more than " + Validation.TASK_LIMIT + " tasks, which is the limit");
    for (Task task : line.getTasks()) {
      checkIdentity(task);
      checkTimes(task);
      checkPlaces(task);
      checkParts(task);
      checkLevels(task);
      checkScenarios(task);
    }
  }

  private void checkIdentity(Task task) {
    if (Findings.isBlank(task.getId())) {
      findings.add(task, Literals.TASK__ID, "the id is missing");
    } else {
      findings.require(
          ids.add(task.getId()),
          task,
          Literals.TASK__ID,
          "the id is repeated; each task needs its own");
    }
    for (Task earlier : task.getPredecessors()) {
      if (earlier.eContainer() != line) {
        findings.add(
            task,
            Literals.TASK__PREDECESSORS,
            "the predecessor " + earlier.getId() + " is unknown");
      }
    }
  }

  private void checkTimes(Task task) {
    findings.atLeast(0, task, Literals.TASK__TIME, "the time");
    findings.atLeast(0, task, Literals.TASK__DEVIATION, "the deviation");
    Set<Product> timed = new HashSet<>();
    for (ProductTime entry : task.getProductTimes()) {
      Product product = entry.getProduct();
      if (product == null || product.eContainer() != line || !timed.add(product)) {
        findings.add(
            entry,
            Literals.PRODUCT_TIME__PRODUCT,
            "a time is for an unknown product, or for one that has another");
      } else {
        findings.atLeast(
            0, entry, Literals.PRODUCT_TIME__TIME, "product " + product.getName() + "'s time");
      }
    }
    // A task that every level is ruled out for needs no time: it makes the line infeasible.
    boolean ruledOut =
        !task.getLevelTimes().isEmpty()
            && task.getLevelTimes().stream().allMatch(LevelTime::isRuledOut)
            && task.getLevelTimes().size() >= line.getWorkerLevels().size()
            && !line.getWorkerLevels().isEmpty();
    if (TaskTimes.own(task).isEmpty() && !ruledOut) {
      findings.require(
          !line.getProducts().isEmpty(), task, Literals.TASK__TIME, "the time is missing");
      for (Product product : line.getProducts()) {
        if (TaskTimes.of(task, product).isEmpty()) {
          findings.add(
              task,
              Literals.TASK__PRODUCT_TIMES,
              "the time for product " + product.getName() + " is missing; write 0 if it has none");
        }
      }
    }
  }

  private void checkPlaces(Task task) {
    findings.between(1, StationSet.LIMIT, task, Literals.TASK__CURRENT, "today's station");
    if (!Findings.isBlank(task.getStations())) {
      try {
        StationSet.parse(task.getStations());
      } catch (IllegalArgumentException e) {
        findings.add(task, Literals.TASK__STATIONS, String.valueOf(e.getMessage()));
      }
    }
  }

  private void checkParts(Task task) {
    if (task.getParts().size() > Validation.PART_LIMIT) {
      findings.add(
          task,
          Literals.TASK__PARTS,
          "it has more than " + Validation.PART_LIMIT + " parts, which is the limit");
    }
    for (Part part : task.getParts()) {
      findings.require(
          part.getTime() != null, part, Literals.PART__TIME, "a part's time is missing");
      findings.positive(part, Literals.PART__TIME, "the part's time");
      findings.atLeast(0, part, Literals.PART__PENALTY, "the penalty");
    }
  }

  private void checkLevels(Task task) {
    findings.between(1, LEVEL_LIMIT, task, Literals.TASK__SKILL, "the skill");
    Set<Integer> levels = new HashSet<>();
    for (LevelTime entry : task.getLevelTimes()) {
      findings.between(1, LEVEL_LIMIT, entry, Literals.LEVEL_TIME__LEVEL, "the level");
      findings.atLeast(
          0, entry, Literals.LEVEL_TIME__TIME, "level " + entry.getLevel() + "'s time");
      if (!levels.add(entry.getLevel())) {
        findings.add(
            entry, Literals.LEVEL_TIME__LEVEL, "level " + entry.getLevel() + " has two times");
      }
    }
  }

  private void checkScenarios(Task task) {
    int given = task.getScenarioTimes().size();
    int wanted = line.getScenarioNames().size();
    if (given != wanted) {
      findings.add(
          task,
          Literals.TASK__SCENARIO_TIMES,
          "it has times for " + given + " scenarios, but the line has " + wanted);
    }
    findings.atLeast(0, task, Literals.TASK__SCENARIO_TIMES, "the scenario time");
  }
}
