package org.taktline.engine.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.model.line.Line;
import org.taktline.model.line.Station;
import org.taktline.model.line.Task;

/** Turns the tasks' station sets and labels, and the robot stations, into restrictions. */
final class RestrictionCompiler {
  private RestrictionCompiler() {}

  static StationSet robots(Line line) {
    return StationSet.of(
        line.getStations().stream()
            .filter(Station::isRobot)
            .mapToInt(station -> station.getNumber() - 1)
            .toArray());
  }

  static Restrictions compile(List<Task> tasks, StationSet robots) {
    StationSet manned = StationSet.ALL.without(robots);
    Map<Integer, StationSet> pins = new HashMap<>();
    for (int number = 0; number < tasks.size(); number++) {
      Task task = tasks.get(number);
      StationSet own =
          isSet(task.getStations()) ? StationSet.parse(task.getStations()) : StationSet.ALL;
      StationSet allowed = task.isRobot() ? own : own.intersection(manned);
      if (!allowed.isAll()) {
        pins.put(number, allowed);
      }
    }
    return new Restrictions(pins, groups(tasks, Task::getTogether), groups(tasks, Task::getApart));
  }

  /** A label that only one task has restricts nothing, once that task's parts are dropped. */
  private static List<Restrictions.Group> groups(List<Task> tasks, Function<Task, String> labelOf) {
    Map<String, List<Integer>> members = new LinkedHashMap<>();
    for (int number = 0; number < tasks.size(); number++) {
      String label = labelOf.apply(tasks.get(number));
      if (isSet(label)) {
        members.computeIfAbsent(label.strip(), unused -> new ArrayList<>()).add(number);
      }
    }
    return members.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 1)
        .map(
            entry ->
                new Restrictions.Group(
                    entry.getKey(),
                    entry.getValue().stream().mapToInt(Integer::intValue).toArray()))
        .toList();
  }

  static boolean isSet(@Nullable String text) {
    return text != null && !text.isBlank();
  }
}
