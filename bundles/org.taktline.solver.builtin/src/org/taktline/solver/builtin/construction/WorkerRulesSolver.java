package org.taktline.solver.builtin.construction;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taktline.core.Capabilities;
import org.taktline.core.RefusalException;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.solver.builtin.instance.LevelInstance;
import org.taktline.solver.builtin.instance.StationIntervals;

/**
 * The constructive heuristic of Campana and Moreira for worker levels, with one pair of rules or
 * the best of all 24.
 */
public final class WorkerRulesSolver implements Solver {
  private static final String TASK_RULE = "task-rule";
  private static final String WORKER_RULE = "worker-rule";

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Objective.LEAST_COST)
        .withRestrictions()
        .with(Feature.WORKERS, Feature.EACH_PRODUCT);
  }

  @Override
  public Map<String, String> options() {
    return Map.of(TASK_RULE, choices(TaskRule.values()), WORKER_RULE, choices(WorkerRule.values()));
  }

  @Override
  public void solve(Problem problem, Run run) {
    List<TaskRule> taskRules = chosen(TaskRule.values(), TASK_RULE, run);
    List<WorkerRule> workerRules = chosen(WorkerRule.values(), WORKER_RULE, run);
    LevelInstance instance = new LevelInstance(problem);
    if (instance.hasImpossibleTask()) {
      run.proveInfeasible();
      return;
    }
    int[] deadlines = StationIntervals.latest(instance.line, problem.stationLimit());
    for (TaskRule taskRule : taskRules) {
      int[][] rankings = taskRule.rankings(instance, deadlines);
      for (WorkerRule workerRule : workerRules) {
        new LevelConstruction(instance, rankings)
            .build(workerRule, run::shouldStop)
            .ifPresent(run::offer);
        if (run.shouldStop()) {
          return;
        }
      }
    }
  }

  /** A name matches in any case, with or without its dashes, so that MaxPWMin does. */
  private static <R extends Enum<R>> List<R> chosen(R[] rules, String option, Run run) {
    String wanted = run.settings().option(option).orElse("all");
    Predicate<R> named =
        rule -> rule.name().replace("_", "").equalsIgnoreCase(wanted.replace("-", ""));
    List<R> chosen = Stream.of(rules).filter(named.or(rule -> wanted.equals("all"))).toList();
    if (chosen.isEmpty()) {
      throw new RefusalException(
          "the setting " + option + " cannot be '" + wanted + "'; it is " + choices(rules));
    }
    return chosen;
  }

  private static String choices(Enum<?>[] rules) {
    return Arrays.stream(rules)
        .map(rule -> rule.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .collect(Collectors.joining(", ", "one of ", ", or all (the default)"));
  }
}
