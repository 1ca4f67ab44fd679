package org.taktline.model.internal;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.core.problem.Feature;
import org.taktline.model.Goals;
import org.taktline.model.TaskTimes;
import org.taktline.model.Validation;
import org.taktline.model.line.Distribution;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Station;
import org.taktline.model.line.Walk;

/** Checks that a goal asks one clear question of its line, so that no part of it is ignored. */
public final class GoalSenseChecks {
  /** It stands for all sources of uncertain times, which go with the same features. */
  private static final Feature UNCERTAIN = Feature.NORMAL_TIMES;

  private final Line line;
  private final Goal goal;
  private final Findings findings;
  private final boolean hasCycle;
  private final boolean hasStations;

  /** Takes the line and goal, and where to put the faults. */
  public GoalSenseChecks(Line line, Goal goal, Findings findings) {
    this.line = line;
    this.goal = goal;
    this.findings = findings;
    hasCycle = Goals.givesCycle(goal);
    hasStations = goal.getMinStations() != null;
  }

  /** Runs all checks. */
  public void check() {
    checkCycle();
    checkStops();
    checkMix();
    Optional<String> clash = clash();
    if (clash.isPresent()) {
      findings.add(
          goal, Literals.GOAL__NAME, clash.get() + " cannot be combined; leave out one of them");
    } else {
      checkQuestion();
    }
    long saaNumbers =
        Stream.of(goal.getSaaReplications(), goal.getSaaSampleSize(), goal.getSaaEvaluationSize())
            .filter(Objects::nonNull)
            .count();
    require(
        saaNumbers == 0 || saaNumbers == 3,
        Literals.GOAL__SAA_REPLICATIONS,
        "sampling needs all three numbers (--saa R,N,E)");
    require(
        goal.getRecourse() != null
            || saaNumbers == 0
                && goal.getVariation() == null
                && goal.getDistribution() == Distribution.AUTOMATIC,
        Literals.GOAL__RECOURSE,
        "uncertain times need a recourse (--recourse): how many times slower the relief worker is");
  }

  /** Each feature that sets the objective says what the goal must give. */
  private void checkQuestion() {
    if (goal.getRecourse() != null) {
      checkUncertainty();
    }
    if (Goals.usesWorkers(line, goal)) {
      require(hasCycle, Literals.GOAL__CYCLE_TIME, "worker levels need a cycle time (--cycle)");
    }
    if (Goals.usesOperators(line, goal)) {
      checkOperators();
    }
    if (goal.getRecourse() == null
        && !Goals.usesWorkers(line, goal)
        && !Goals.usesOperators(line, goal)) {
      checkClassic();
    }
  }

  /** The first two features of the goal that do not go together, in words. */
  private Optional<String> clash() {
    Map<Feature, Boolean> uses = new EnumMap<>(Feature.class);
    uses.put(Feature.EACH_PRODUCT, goal.isEachProduct());
    uses.put(Feature.SMOOTHING, goal.isSmooth());
    uses.put(Feature.DIVISION, Goals.usesParts(line, goal));
    uses.put(Feature.WORKERS, Goals.usesWorkers(line, goal));
    uses.put(Feature.OPERATORS, Goals.usesOperators(line, goal));
    uses.put(UNCERTAIN, goal.getRecourse() != null);
    uses.values().removeIf(used -> !used);
    return uses.keySet().stream()
        .flatMap(
            one ->
                uses.keySet().stream()
                    .filter(other -> !one.goesWith(other))
                    .map(other -> name(one) + " and " + name(other)))
        .findFirst();
  }

  private static String name(Feature feature) {
    return feature == UNCERTAIN ? "uncertain times" : feature.description();
  }

  private void checkCycle() {
    if (goal.getDemand() != null) {
      require(
          goal.getShift() != null,
          Literals.GOAL__SHIFT,
          "a demand needs the length of the shift (--shift)");
      require(
          goal.getCycleTime() == null,
          Literals.GOAL__DEMAND,
          "the demand sets the cycle time; give one or the other");
    }
  }

  private void checkStops() {
    BigDecimal shift = goal.getShift();
    require(
        shift == null
            || line.getStops().stream()
                .allMatch(stop -> stop == null || stop.compareTo(shift) <= 0),
        Literals.GOAL__SHIFT,
        "the stops of one shift take longer than the shift; give both in the same unit");
  }

  private void checkMix() {
    if (Goals.usesMix(line)) {
      return;
    }
    boolean needsMix =
        goal.isEachProduct()
            || line.getTasks().stream().anyMatch(task -> TaskTimes.own(task).isEmpty());
    if (line.getProducts().isEmpty()) {
      require(
          !goal.isEachProduct(),
          Literals.GOAL__EACH_PRODUCT,
          "each product is to fit, but the line has no products (columns such as time:A)");
    } else if (needsMix) {
      String example =
          line.getProducts().stream()
              .map(product -> product.getName() + "=1")
              .collect(Collectors.joining(","));
      findings.add(
          line.getProducts().get(0),
          Literals.PRODUCT__DEMAND,
          "the products need their demands (--mix " + example + ")");
    }
  }

  private void checkClassic() {
    require(
        hasCycle || hasStations,
        Literals.GOAL__CYCLE_TIME,
        "give a cycle time (--cycle), a number of stations (--stations), or both");
    require(
        !hasCycle || !Goals.givesStationRange(goal),
        Literals.GOAL__MAX_STATIONS,
        "a range of stations seeks the best cycle time too; give no cycle time, or one number of stations");
  }

  private void checkOperators() {
    requireStationCount("walking operators");
    require(
        hasCycle || goal.getMinOperators() != null,
        Literals.GOAL__MIN_OPERATORS,
        "walking operators need their number (--operators), or a cycle time for which the fewest are sought");
    if (hasStations && goal.getMinStations() > Validation.WALKING_STATION_LIMIT) {
      findings.add(
          goal,
          Literals.GOAL__MIN_STATIONS,
          "operators can serve " + Validation.WALKING_STATION_LIMIT + " stations at most");
    } else if (hasStations && Goals.usesWalks(line, goal)) {
      missingWalk()
          .ifPresent(
              way ->
                  findings.add(
                      goal,
                      Literals.GOAL__MIN_STATIONS,
                      "the walking time " + way + " is missing"));
    }
  }

  private Optional<String> missingWalk() {
    Set<List<Integer>> known = new HashSet<>();
    for (Walk walk : line.getWalks()) {
      known.add(
          List.of(Math.min(walk.getFrom(), walk.getTo()), Math.max(walk.getFrom(), walk.getTo())));
    }
    Set<Integer> robots =
        line.getStations().stream()
            .filter(Station::isRobot)
            .map(Station::getNumber)
            .collect(Collectors.toSet());
    for (int to = 2; to <= goal.getMinStations(); to++) {
      for (int from = 1; from < to; from++) {
        if (!robots.contains(from) && !robots.contains(to) && !known.contains(List.of(from, to))) {
          return Optional.of("between stations " + from + " and " + to);
        }
      }
    }
    return Optional.empty();
  }

  private void checkUncertainty() {
    requireStationCount("uncertain times");
    require(
        !hasCycle,
        Literals.GOAL__CYCLE_TIME,
        "with a recourse the cycle time is chosen for you; give none");

    if (Goals.usesScenarios(line, goal) || goal.getDistribution() == Distribution.SIX_POINT) {
      require(
          goal.getVariation() == null,
          Literals.GOAL__VARIATION,
          "a coefficient of variation (--cv) applies to normal times only");
    } else {
      require(
          goal.getVariation() != null
              || line.getTasks().stream().anyMatch(task -> task.getDeviation() != null),
          Literals.GOAL__VARIATION,
          "nothing varies; give deviations, a variation (--cv), scenarios (--scenarios) or the six-point distribution (--distribution six-point)");
    }
  }

  private void requireStationCount(String feature) {
    require(
        hasStations && !Goals.givesStationRange(goal),
        Literals.GOAL__MIN_STATIONS,
        feature + " need one number of stations (--stations)");
  }

  private void require(boolean holds, EStructuralFeature feature, String message) {
    findings.require(holds, goal, feature, message);
  }
}
