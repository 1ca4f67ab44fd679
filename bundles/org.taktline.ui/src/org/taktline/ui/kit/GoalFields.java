package org.taktline.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.core.SolverEntry;
import org.taktline.core.Solvers;
import org.taktline.model.edit.Attributes;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Setting;

/** The fields of a goal, in the groups of its form. */
public final class GoalFields {
  private static final Pattern RANGE =
      Pattern.compile("(?:(\\d{1,9})(?:\\s*(?:\\.\\.|-)\\s*(\\d{1,9}))?)?");

  private GoalFields() {}

  /** Every field but the name. */
  public static List<Field<Goal>> all() {
    return Stream.of(
            aim(), shift(), operators(), productsAndWorkers(), division(), uncertainty(), run(true))
        .flatMap(List::stream)
        .toList();
  }

  /** The switches for things that a line does not have. */
  static Set<EStructuralFeature> idle(Line line) {
    return Map.of(
            Literals.GOAL__IGNORE_WALKS,
            line.getWalks().isEmpty(),
            Literals.GOAL__WALK_RULE,
            line.getWalks().isEmpty(),
            Literals.GOAL__EACH_PRODUCT,
            line.getProducts().isEmpty(),
            Literals.GOAL__IGNORE_WORKERS,
            line.getWorkerLevels().isEmpty(),
            Literals.GOAL__IGNORE_PARTS,
            line.getTasks().stream().allMatch(task -> task.getParts().isEmpty()))
        .entrySet()
        .stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  static List<Field<Goal>> aim() {
    return List.of(
        Field.of("Cycle time", "No station's load may be longer.", Literals.GOAL__CYCLE_TIME),
        range(
            "Stations",
            "A number, or a range: 4..8.",
            Literals.GOAL__MIN_STATIONS,
            Literals.GOAL__MAX_STATIONS),
        Field.of(
            "Smooth the loads",
            "Once the goal is met, even out idle time.",
            Literals.GOAL__SMOOTH));
  }

  static List<Field<Goal>> shift() {
    return List.of(
        Field.of("Shift length", "Working time, in the unit of the tasks.", Literals.GOAL__SHIFT),
        Field.of("Demand", "Units a shift. It sets the cycle time.", Literals.GOAL__DEMAND),
        Field.of("Idle allowance", "A share of the work, such as 0.2.", Literals.GOAL__ALLOWANCE));
  }

  static List<Field<Goal>> operators() {
    return List.of(
        use(
            "Count walking between stations",
            "Uses the line's walks.",
            Literals.GOAL__IGNORE_WALKS),
        range(
            "Operators",
            "A number, or a sweep: 4..9.",
            Literals.GOAL__MIN_OPERATORS,
            Literals.GOAL__MAX_OPERATORS),
        Field.of(
            "Walking rule",
            "Every pair of stations, or one round trip.",
            Literals.GOAL__WALK_RULE));
  }

  static List<Field<Goal>> productsAndWorkers() {
    return List.of(
        Field.of(
            "Every product must fit the cycle",
            "Not only their mean.",
            Literals.GOAL__EACH_PRODUCT),
        use("Staff with worker levels", "Uses the line's levels.", Literals.GOAL__IGNORE_WORKERS));
  }

  static List<Field<Goal>> division() {
    return List.of(
        use(
            "Divide tasks that have parts",
            "Where that saves a station.",
            Literals.GOAL__IGNORE_PARTS),
        Field.of(
            "Divide long tasks",
            "Above the median time in two; above this factor times it, in three.",
            Literals.GOAL__DIVIDE),
        Field.of("Penalty", "Time added for each part. Blank: 1.", Literals.GOAL__PENALTY));
  }

  static List<Field<Goal>> uncertainty() {
    return List.of(
        Field.of(
            "Recourse", "How many times slower overflow is finished.", Literals.GOAL__RECOURSE),
        Field.of(
            "Variation", "Deviation as a share of a task's time: 0.1.", Literals.GOAL__VARIATION),
        Field.of(
            "Distribution", "Automatic: scenarios, or else normal.", Literals.GOAL__DISTRIBUTION),
        Field.of("Samples", "To estimate by sampling: how many.", Literals.GOAL__SAA_REPLICATIONS),
        Field.of("Sample size", "The scenarios in each sample.", Literals.GOAL__SAA_SAMPLE_SIZE),
        Field.of(
            "Test size", "Fresh scenarios to judge the best.", Literals.GOAL__SAA_EVALUATION_SIZE));
  }

  static List<Field<Goal>> run(boolean withSolver) {
    Field<Goal> solver =
        new Field<>(
            "Solver",
            "The Balance dialog tells which ones apply.",
            Field.Kind.CHOICE,
            goal -> Objects.requireNonNullElse(goal.getSolver(), Solvers.AUTO),
            (goal, id) -> goal.setSolver(id.equals(Solvers.AUTO) ? null : id),
            Literals.GOAL__SOLVER,
            Stream.concat(Stream.of(Solvers.AUTO), Solvers.all().stream().map(SolverEntry::id))
                .distinct()
                .toList());
    return withSolver ? Stream.concat(Stream.of(solver), tuning().stream()).toList() : tuning();
  }

  private static List<Field<Goal>> tuning() {
    return List.of(
        Field.of("Time limit", "In seconds. Blank: 60.", Literals.GOAL__TIME_LIMIT),
        Field.of("Threads", "Blank: all cores.", Literals.GOAL__THREADS),
        Field.of("Seed", "For random choices. Blank: 0.", Literals.GOAL__SEED),
        Field.of(
            "Smoothing power",
            "Higher punishes long idling. Blank: 2.",
            Literals.GOAL__SMOOTH_POWER),
        new Field<>(
            "Solver settings",
            "As name=value, with spaces between.",
            Field.Kind.TEXT,
            GoalFields::settingsText,
            GoalFields::setSettings,
            Literals.GOAL__SOLVER_SETTINGS));
  }

  private static Field<Goal> use(String label, String hint, EAttribute ignore) {
    return Field.<Goal>of(label, hint, ignore).negated();
  }

  private static Field<Goal> range(String label, String hint, EAttribute low, EAttribute high) {
    return new Field<>(
        label,
        hint,
        Field.Kind.TEXT,
        goal -> Values.format(goal.eGet(low)) + (goal.eIsSet(high) ? ".." + goal.eGet(high) : ""),
        (goal, text) -> setRange(goal, text, low, high),
        low);
  }

  private static void setRange(Goal goal, String text, EAttribute low, EAttribute high) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      throw new EditRefusedException("Give a whole number, or a range such as 4..8.");
    }
    Attributes.set(goal, low, Values.format(range.group(1)));
    Attributes.set(goal, high, Values.format(range.group(2)));
  }

  private static String settingsText(Goal goal) {
    return goal.getSolverSettings().stream()
        .map(setting -> setting.getName() + "=" + setting.getValue())
        .collect(Collectors.joining(" "));
  }

  private static void setSettings(Goal goal, String text) {
    List<Setting> settings = new ArrayList<>();
    for (String word : text.isBlank() ? new String[0] : text.strip().split("\\s+")) {
      String[] sides = word.split("=", 2);
      if (sides.length < 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
        throw new EditRefusedException("Write \"" + word + "\" as name=value.");
      }
      Setting setting = LineFactory.eINSTANCE.createSetting();
      setting.setName(sides[0]);
      setting.setValue(sides[1]);
      settings.add(setting);
    }
    goal.eSet(Literals.GOAL__SOLVER_SETTINGS, settings);
  }
}
