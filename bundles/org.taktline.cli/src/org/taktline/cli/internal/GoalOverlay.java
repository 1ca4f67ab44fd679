package org.taktline.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.taktline.io.support.GoalOption;
import org.taktline.io.support.Words;
import org.taktline.model.Goals;
import org.taktline.model.InputException;
import org.taktline.model.line.Distribution;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;

/** Lays the options over a copy of a stored goal. */
final class GoalOverlay {
  private static final String NAME = "Command line";

  private final Line line;
  private final Goal goal;

  GoalOverlay(Line line, Map<Option, String> options, String file) throws InputException {
    this.line = line;
    Optional<Goal> stored = stored(line, options.getOrDefault(Option.GOAL, ""), file);
    goal = stored.map(EcoreUtil::copy).orElseGet(LineFactory.eINSTANCE::createGoal);
    setAside(options.keySet());
    String solver = options.get(Option.SOLVER);
    if (solver != null && !solver.equals(goal.getSolver())) {
      goal.getSolverSettings().clear();
    }
    boolean changed =
        options.keySet().stream()
            .anyMatch(option -> option.group() != Option.Group.RUN && of(option).isPresent());
    if (stored.isEmpty() || changed) {
      goal.setName(options.getOrDefault(Option.GOAL_NAME, NAME));
    }
  }

  Goal goal() {
    return goal;
  }

  void apply(Option option, String value) throws InputException {
    Optional<GoalOption> part = of(option);
    if (part.isPresent()) {
      part.get().set(goal, value, line);
    } else if (option == Option.GOAL_NAME) {
      goal.setName(value);
    }
  }

  private static Optional<GoalOption> of(Option option) {
    return Stream.of(GoalOption.values())
        .filter(part -> part.name().equals(option.name()))
        .findFirst();
  }

  private static Optional<Goal> stored(Line line, String name, String file) throws InputException {
    List<Goal> goals = line.getGoals();
    Optional<Goal> found =
        goals.stream()
            .filter(goal -> name.isEmpty() || name.equalsIgnoreCase(goal.getName()))
            .findFirst();
    if (found.isEmpty() && !name.isEmpty()) {
      throw new InputException(
          file,
          "there is no goal "
              + Words.quote(name)
              + "; it has "
              + (goals.isEmpty()
                  ? "none"
                  : Words.list(
                      goals.stream()
                          .map(goal -> Words.quote(Objects.toString(goal.getName(), "")))
                          .toList())));
    }
    return found;
  }

  /** Drops what the stored goal gives where the options make it the thing to be sought. */
  private void setAside(Set<Option> given) {
    boolean cycle = given.contains(Option.CYCLE) || given.contains(Option.DEMAND);
    if (cycle || given.contains(Option.STATIONS) || given.contains(Option.RECOURSE)) {
      goal.setCycleTime(null);
      goal.setDemand(null);
    }
    if (cycle) {
      boolean keepsStations =
          !given.contains(Option.IGNORE_WALKS) && Goals.usesWalks(line, goal)
              || given.contains(Option.WALK)
              || given.contains(Option.OPERATORS);
      goal.setMinStations(keepsStations ? goal.getMinStations() : null);
      goal.setMaxStations(null);
      goal.setRecourse(null);
      goal.setVariation(null);
      goal.setSaaReplications(null);
      goal.setSaaSampleSize(null);
      goal.setSaaEvaluationSize(null);
    }
    if (cycle || given.contains(Option.IGNORE_WALKS)) {
      goal.setMinOperators(null);
      goal.setMaxOperators(null);
    }
    if (cycle || given.contains(Option.SCENARIOS)) {
      goal.setDistribution(Distribution.AUTOMATIC);
    }
    goal.setIgnoreParts(goal.isIgnoreParts() && !given.contains(Option.DIVIDE));
    goal.setIgnoreWorkers(goal.isIgnoreWorkers() && !given.contains(Option.WORKERS));
    goal.setIgnoreWalks(goal.isIgnoreWalks() && !given.contains(Option.WALK));
  }
}
