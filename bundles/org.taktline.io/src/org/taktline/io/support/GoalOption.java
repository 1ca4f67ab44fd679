package org.taktline.io.support;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.io.Cells;
import org.taktline.model.InputException;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.LinePackage;
import org.taktline.model.line.Setting;

/** The parts of a goal as text: options of the command line, and columns of a workbook's goals. */
public enum GoalOption {
  CYCLE("cycleTime"),
  STATIONS("minStations", "maxStations"),
  SHIFT("shift"),
  DEMAND("demand"),
  SMOOTH("smooth"),
  SMOOTH_POWER("smoothPower"),
  DIVIDE("divide"),
  PENALTY("penalty"),
  IGNORE_PARTS("ignoreParts"),
  IGNORE_WORKERS("ignoreWorkers"),
  IGNORE_WALKS("ignoreWalks"),
  EACH_PRODUCT("eachProduct"),
  WALK_RULE("walkRule"),
  OPERATORS("minOperators", "maxOperators"),
  RECOURSE("recourse"),
  CV("variation"),
  DISTRIBUTION("distribution"),
  SAA("saaReplications", "saaSampleSize", "saaEvaluationSize"),
  ALLOWANCE("allowance"),
  SOLVER("solver"),
  SET("solverSettings"),
  TIME_LIMIT("timeLimit"),
  THREADS("threads"),
  SEED("seed");

  private final List<String> features;

  GoalOption(String... features) {
    this.features = List.of(features);
  }

  /** Returns the option's name without its dashes, such as {@code time-limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Spells this part of a goal; blank if it is unset. */
  public String get(Goal goal) {
    if (this == SET) {
      return goal.getSolverSettings().stream()
          .map(each -> each.getName() + "=" + each.getValue())
          .collect(Collectors.joining(";"));
    }
    return features.stream()
        .map(GoalOption::feature)
        .filter(goal::eIsSet)
        .map(goal::eGet)
        .map(Words::spell)
        .collect(Collectors.joining(this == SAA ? "," : ".."));
  }

  /** Sets this part of a goal. A fault gives the cause, and leaves the place to the caller. */
  public void set(Goal goal, String text, Line line) throws InputException {
    if (this == SET) {
      addSettings(goal, text);
      return;
    }
    String[] values =
        features.size() == 1
            ? new String[] {text}
            : text.split(this == SAA ? "[,;]" : "\\.\\.|(?<=\\d)-", -1);
    if (values.length > features.size() || this == SAA && values.length < features.size()) {
      throw new InputException(
          "", Words.quote(text) + " is not of the form " + (this == SAA ? "R,N,E" : "N or A..B"));
    }
    for (int i = 0; i < features.size(); i++) {
      EStructuralFeature feature = feature(features.get(i));
      goal.eSet(feature, i < values.length ? parse(feature, values[i].strip(), line) : null);
    }
  }

  private Object parse(EStructuralFeature feature, String text, Line line) throws InputException {
    if (feature.getEType() instanceof EEnum choices) {
      EEnumLiteral choice = choices.getEEnumLiteralByLiteral(text.toLowerCase(Locale.ROOT));
      if (choice == null) {
        throw new InputException(
            "",
            Words.quote(text)
                + " is not one of "
                + Words.list(
                    choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()));
      }
      return choice.getInstance();
    }
    Class<?> type = feature.getEType().getInstanceClass();
    if (type == BigDecimal.class) {
      if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
        throw new InputException(
            "",
            Words.quote(text)
                + " could be "
                + text.replace(",", "")
                + " or "
                + text.replace(',', '.')
                + "; write one of those");
      }
      return Cells.time(text, this == TIME_LIMIT ? LineFactory.eINSTANCE.createLine() : line);
    }
    if (type == boolean.class) {
      return Cells.flag(text);
    }
    return type == String.class ? text : whole(text, type == Long.class);
  }

  private static Object whole(String text, boolean anyLong) throws InputException {
    String digits = text.replaceFirst("\\.0+$", "");
    try {
      if (anyLong) {
        return Long.valueOf(digits);
      }
      if (Integer.parseInt(digits) >= 1) {
        return Integer.valueOf(digits);
      }
      throw new InputException("", Words.quote(text) + " is less than 1");
    } catch (NumberFormatException e) {
      throw new InputException(
          "",
          Words.quote(text)
              + (digits.matches("-?\\d+") ? " is too large" : " is not a whole number"));
    }
  }

  private static void addSettings(Goal goal, String text) throws InputException {
    for (String entry : text.split(";|[, ]\\s*(?=[\\w.-]+=)")) {
      String[] sides = entry.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw new InputException("", Words.quote(entry) + " is not of the form KEY=VALUE");
      }
      Setting setting = LineFactory.eINSTANCE.createSetting();
      setting.setName(sides[0].strip());
      setting.setValue(sides[1].strip());
      goal.getSolverSettings().removeIf(older -> setting.getName().equals(older.getName()));
      goal.getSolverSettings().add(setting);
    }
  }

  private static EStructuralFeature feature(String name) {
    return LinePackage.Literals.GOAL.getEStructuralFeature(name);
  }
}
