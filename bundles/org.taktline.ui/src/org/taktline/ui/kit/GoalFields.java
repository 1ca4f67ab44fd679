package org.taktline.ui.kit;

import static org.taktline.model.line.LinePackage.Literals.GOAL__ALLOWANCE;
import static org.taktline.model.line.LinePackage.Literals.GOAL__CYCLE_TIME;
import static org.taktline.model.line.LinePackage.Literals.GOAL__DEMAND;
import static org.taktline.model.line.LinePackage.Literals.GOAL__DISTRIBUTION;
import static org.taktline.model.line.LinePackage.Literals.GOAL__DIVIDE;
import static org.taktline.model.line.LinePackage.Literals.GOAL__EACH_PRODUCT;
import static org.taktline.model.line.LinePackage.Literals.GOAL__IGNORE_PARTS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__IGNORE_WALKS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__IGNORE_WORKERS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__MAX_OPERATORS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__MAX_STATIONS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__MIN_OPERATORS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__MIN_STATIONS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__PENALTY;
import static org.taktline.model.line.LinePackage.Literals.GOAL__RECOURSE;
import static org.taktline.model.line.LinePackage.Literals.GOAL__SAA_EVALUATION_SIZE;
import static org.taktline.model.line.LinePackage.Literals.GOAL__SAA_REPLICATIONS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__SAA_SAMPLE_SIZE;
import static org.taktline.model.line.LinePackage.Literals.GOAL__SEED;
import static org.taktline.model.line.LinePackage.Literals.GOAL__SHIFT;
import static org.taktline.model.line.LinePackage.Literals.GOAL__SMOOTH;
import static org.taktline.model.line.LinePackage.Literals.GOAL__SMOOTH_POWER;
import static org.taktline.model.line.LinePackage.Literals.GOAL__SOLVER_SETTINGS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__THREADS;
import static org.taktline.model.line.LinePackage.Literals.GOAL__TIME_LIMIT;
import static org.taktline.model.line.LinePackage.Literals.GOAL__VARIATION;
import static org.taktline.model.line.LinePackage.Literals.GOAL__WALK_RULE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.taktline.model.line.Goal;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Setting;

/** The fields of a goal, in the groups of its form. */
final class GoalFields {
  private GoalFields() {}

  static List<Field<Goal>> aim() {
    return List.of(
        Field.of("Cycle time", "No station's load may be longer.", GOAL__CYCLE_TIME),
        range("Stations", "A number, or a range: 4..8.", GOAL__MIN_STATIONS, GOAL__MAX_STATIONS),
        Field.of("Smooth the loads", "Once the goal is met, even out idle time.", GOAL__SMOOTH));
  }

  static List<Field<Goal>> shift() {
    return List.of(
        Field.of("Shift length", "Working time, in the unit of the tasks.", GOAL__SHIFT),
        Field.of("Demand", "Units a shift. It sets the cycle time.", GOAL__DEMAND),
        Field.of("Idle allowance", "A share of the work, such as 0.2.", GOAL__ALLOWANCE));
  }

  static List<Field<Goal>> operators() {
    return List.of(
        use("Count walking between stations", "Uses the line's walks.", GOAL__IGNORE_WALKS),
        range("Operators", "A number, or a sweep: 4..9.", GOAL__MIN_OPERATORS, GOAL__MAX_OPERATORS),
        Field.of("Walking rule", "Every pair of stations, or one round trip.", GOAL__WALK_RULE));
  }

  static List<Field<Goal>> productsAndWorkers() {
    return List.of(
        Field.of("Every product must fit the cycle", "Not only their mean.", GOAL__EACH_PRODUCT),
        use("Staff with worker levels", "Uses the line's levels.", GOAL__IGNORE_WORKERS));
  }

  static List<Field<Goal>> division() {
    return List.of(
        use("Divide tasks that have parts", "Where that saves a station.", GOAL__IGNORE_PARTS),
        Field.of(
            "Divide long tasks",
            "Above the median time in two; above this factor times it, in three.",
            GOAL__DIVIDE),
        Field.of("Penalty", "Time added for each part. Blank: 1.", GOAL__PENALTY));
  }

  static List<Field<Goal>> uncertainty() {
    return List.of(
        Field.of("Relief factor", "How many times slower overflow is finished.", GOAL__RECOURSE),
        Field.of("Variation", "Deviation as a share of a task's time: 0.1.", GOAL__VARIATION),
        Field.of("Distribution", "Automatic: scenarios, or else normal.", GOAL__DISTRIBUTION),
        Field.of("Samples", "To estimate by sampling: how many.", GOAL__SAA_REPLICATIONS),
        Field.of("Sample size", "The scenarios in each sample.", GOAL__SAA_SAMPLE_SIZE),
        Field.of("Test size", "Fresh scenarios to judge the best.", GOAL__SAA_EVALUATION_SIZE));
  }

  static List<Field<Goal>> run() {
    return List.of(
        Field.of("Time limit", "In seconds. Blank: 60.", GOAL__TIME_LIMIT),
        Field.of("Threads", "Blank: all cores.", GOAL__THREADS),
        Field.of("Seed", "For random choices. Blank: 0.", GOAL__SEED),
        Field.of("Smoothing power", "Higher punishes long idling. Blank: 2.", GOAL__SMOOTH_POWER),
        Field.<Goal>of(
                "Solver settings",
                "As name=value, with spaces between.",
                Field.Kind.TEXT,
                GoalFields::settingsText,
                GoalFields::parseSettings)
            .showing(GOAL__SOLVER_SETTINGS));
  }

  private static Field<Goal> use(String label, String hint, EAttribute ignore) {
    return Field.<Goal>of(label, hint, ignore).negated();
  }

  private static Field<Goal> range(String label, String hint, EAttribute low, EAttribute high) {
    return Field.<Goal>of(
            label,
            hint,
            Field.Kind.NUMBER,
            goal ->
                Values.format(goal.eGet(low)) + (goal.eIsSet(high) ? ".." + goal.eGet(high) : ""),
            (goal, text) -> parseRange(goal, text, low, high))
        .showing(low);
  }

  private static Runnable parseRange(Goal goal, String text, EAttribute low, EAttribute high) {
    String[] ends = text.split("\\.\\.|(?<=\\d)\\s*-", 2);
    Integer from = Values.count(ends[0]);
    Integer to = ends.length > 1 ? Values.count(ends[1]) : null;
    if (ends.length > 1 && (from == null || to == null || to < from)) {
      throw new BadValue("A range runs upwards, such as 4..8.");
    }
    return () -> {
      goal.eSet(low, from);
      goal.eSet(high, to);
    };
  }

  private static String settingsText(Goal goal) {
    return goal.getSolverSettings().stream()
        .map(setting -> setting.getName() + "=" + setting.getValue())
        .collect(Collectors.joining(" "));
  }

  private static Runnable parseSettings(Goal goal, String text) {
    List<Setting> settings = new ArrayList<>();
    for (String word : Values.words(text)) {
      String[] sides = word.split("=", 2);
      if (sides.length < 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
        throw new BadValue("Write \"" + word + "\" as name=value.");
      }
      Setting setting = LineFactory.eINSTANCE.createSetting();
      setting.setName(sides[0]);
      setting.setValue(sides[1]);
      settings.add(setting);
    }
    return () -> goal.eSet(GOAL__SOLVER_SETTINGS, settings);
  }
}
