package org.taktline.model.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.taktline.model.Goals;
import org.taktline.model.TaskTimes;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;

/** Questions about a goal that is allowed, but more likely a slip. */
public final class GoalDoubts {
  private static final double BELOW_SHORTEST = 2;
  private static final double BELOW_MEDIAN = 5;
  private static final double ABOVE_TOTAL = 10;
  private static final MathContext SHOWN = new MathContext(6);

  private GoalDoubts() {}

  /** Asks about the unit, if the cycle time is out of all proportion to the tasks. */
  public static Optional<String> ofUnit(Line line, Goal goal) {
    double cycle = cycle(goal);
    List<Double> times =
        line.getTasks().stream()
            .flatMap(task -> TaskTimes.mean(task).stream())
            .map(BigDecimal::doubleValue)
            .filter(GoalDoubts::isUsable)
            .sorted()
            .toList();
    if (!isUsable(cycle) || times.isEmpty()) {
      return Optional.empty();
    }
    double total = times.stream().mapToDouble(Double::doubleValue).sum();
    String unit = line.getTimeUnit() == null ? "" : " " + line.getTimeUnit();
    String question = "the cycle time of %s%s is far %s%s; is it in the same unit as the tasks?";
    if (cycle * BELOW_SHORTEST <= times.get(0)
        || cycle * BELOW_MEDIAN <= times.get((times.size() - 1) / 2)) {
      String span = text(times.get(0)) + " to " + text(times.get(times.size() - 1));
      return Optional.of(question.formatted(text(cycle), unit, "below the times of " + span, unit));
    }
    return cycle >= total * ABOVE_TOTAL
        ? Optional.of(
            question.formatted(text(cycle), unit, "above the total work of " + text(total), unit))
        : Optional.empty();
  }

  private static double cycle(Goal goal) {
    if (goal.getCycleTime() != null) {
      return goal.getCycleTime().doubleValue();
    }
    return Goals.givesCycle(goal)
        ? goal.getShift().doubleValue() / goal.getDemand().doubleValue()
        : 0;
  }

  /** Other numbers are left to the validation, which may not have run yet. */
  private static boolean isUsable(double time) {
    return time > 0 && Double.isFinite(time);
  }

  private static String text(double time) {
    return BigDecimal.valueOf(time).round(SHOWN).stripTrailingZeros().toPlainString();
  }
}
