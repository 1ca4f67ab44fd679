package org.taktline.ui.kit;

import java.math.BigDecimal;
import java.math.MathContext;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;

/** Says in plain words what a goal asks for. */
public final class GoalText {
  private GoalText() {}

  /** A phrase such as "Fewest stations for a cycle time of 10 s". */
  public static String describe(Line line, Goal goal) {
    String cycle = cycle(line, goal);
    String stations = count(goal.getMinStations(), goal.getMaxStations(), "station");
    String operators = count(goal.getMinOperators(), goal.getMaxOperators(), "operator");
    if (cycle == null && stations == null) {
      return "Give a cycle time, a number of stations, or both";
    }
    String on = stations == null ? "" : " on " + stations;
    String at = cycle == null ? "" : " for a cycle time of " + cycle;
    String aim;
    if (goal.getRecourse() != null) {
      aim = "Best pace for uncertain times" + on;
    } else if (!line.getWalks().isEmpty() && !goal.isIgnoreWalks() && operators != null) {
      aim = (cycle == null ? "Shortest cycle" : "A balance") + at + on + " with " + operators;
    } else if (!line.getWalks().isEmpty() && !goal.isIgnoreWalks() && cycle != null) {
      aim = "Fewest operators" + at + on;
    } else if (!line.getWorkerLevels().isEmpty() && !goal.isIgnoreWorkers() && cycle != null) {
      aim = "Lowest cost of workers" + at + on;
    } else if (stations == null) {
      aim = "Fewest stations" + at;
    } else if (goal.getMaxStations() != null) {
      aim = "Best efficiency" + at + on;
    } else {
      aim = (cycle == null ? "Shortest cycle" : "Any balance") + at + on;
    }
    return goal.isSmooth() ? aim + ", then the smoothest loads" : aim;
  }

  private static String cycle(Line line, Goal goal) {
    BigDecimal time = goal.getCycleTime();
    if (time == null
        && goal.getShift() != null
        && goal.getDemand() != null
        && goal.getDemand().signum() > 0) {
      time = goal.getShift().divide(goal.getDemand(), new MathContext(6));
    }
    return time == null ? null : Values.time(time, line.getTimeUnit());
  }

  private static String count(Integer low, Integer high, String noun) {
    if (low == null) {
      return null;
    }
    return high == null ? Values.plural(low, noun) : low + " to " + Values.plural(high, noun);
  }
}
