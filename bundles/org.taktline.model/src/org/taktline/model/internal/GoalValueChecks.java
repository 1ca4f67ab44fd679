package org.taktline.model.internal;

import org.eclipse.emf.ecore.EAttribute;
import org.taktline.model.Validation;
import org.taktline.model.line.Goal;
import org.taktline.model.line.LinePackage.Literals;

/** Checks that each of a goal's numbers is in its range. */
public final class GoalValueChecks {
  private static final int HIGHEST_POWER = 10;
  private static final int MOST_THREADS = 1_024;
  private static final int MOST_REPLICATIONS = 10_000;
  private static final int LARGEST_SAMPLE = 1_000_000;

  private final Goal goal;
  private final Findings findings;

  /** Takes the goal, and where to put its faults. */
  public GoalValueChecks(Goal goal, Findings findings) {
    this.goal = goal;
    this.findings = findings;
  }

  /** Runs all checks. */
  public void check() {
    findings.positive(goal, Literals.GOAL__CYCLE_TIME, "the cycle time");
    findings.positive(goal, Literals.GOAL__SHIFT, "the shift");
    findings.positive(goal, Literals.GOAL__DEMAND, "the demand");
    checkRange(
        Literals.GOAL__MIN_STATIONS, Literals.GOAL__MAX_STATIONS, "station", Validation.TASK_LIMIT);
    checkRange(
        Literals.GOAL__MIN_OPERATORS,
        Literals.GOAL__MAX_OPERATORS,
        "operator",
        Validation.WALKING_STATION_LIMIT);
    findings.between(1, HIGHEST_POWER, goal, Literals.GOAL__SMOOTH_POWER, "the smoothing power");
    findings.positive(goal, Literals.GOAL__DIVIDE, "the factor for dividing");
    findings.atLeast(0, goal, Literals.GOAL__PENALTY, "the penalty");
    findings.atLeast(1, goal, Literals.GOAL__RECOURSE, "the recourse");
    findings.atLeast(0, goal, Literals.GOAL__VARIATION, "the coefficient of variation");
    findings.between(
        2, MOST_REPLICATIONS, goal, Literals.GOAL__SAA_REPLICATIONS, "the number of replications");
    findings.between(1, LARGEST_SAMPLE, goal, Literals.GOAL__SAA_SAMPLE_SIZE, "the sample size");
    findings.between(
        2, LARGEST_SAMPLE, goal, Literals.GOAL__SAA_EVALUATION_SIZE, "the evaluation size");
    findings.atLeast(0, goal, Literals.GOAL__ALLOWANCE, "the allowance");
    findings.positive(goal, Literals.GOAL__TIME_LIMIT, "the time limit");
    findings.between(1, MOST_THREADS, goal, Literals.GOAL__THREADS, "the number of threads");
  }

  private void checkRange(EAttribute low, EAttribute high, String thing, int limit) {
    findings.between(1, limit, goal, low, "the " + thing + " count");
    findings.between(1, limit, goal, high, "the " + thing + " count");
    if (goal.eGet(high) instanceof Integer last) {
      boolean rises = goal.eGet(low) instanceof Integer first && first <= last;
      findings.require(
          rises,
          goal,
          high,
          "a range of " + thing + "s needs a low end that is not above its high end");
    }
  }
}
