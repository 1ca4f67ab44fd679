package org.taktline.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.io.Export;
import org.taktline.io.ExportWriter;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.TaskTimes;
import org.taktline.model.Validation;
import org.taktline.model.line.Goal;
import org.taktline.model.line.LevelTime;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;
import org.taktline.model.line.WorkerLevel;

/** Writes the .alb format, with the sections of .albhw if the line has worker levels. */
public final class AlbWriter implements ExportWriter {
  @Override
  public void write(Export export, OutputStream out) throws IOException, InputException {
    Line line = export.line();
    InputException.throwIfAny(Validation.ofLine(line));
    if (line.getTasks().stream().anyMatch(task -> TaskTimes.mean(task).isEmpty())) {
      throw new InputException(
          "", "the format has one time a task, so the products need a mix; give --mix");
    }
    Map<Task, Integer> numbers = number(line.getTasks());
    StringBuilder text = new StringBuilder();
    section(text, "number of tasks", Stream.of(numbers.size()));
    export.goal().ifPresent(goal -> writeGoal(goal, text));
    boolean levels = !line.getWorkerLevels().isEmpty();
    if (!levels) {
      section(
          text,
          "task times",
          numbers.keySet().stream().map(task -> numbers.get(task) + " " + Words.plain(time(task))));
    }
    section(
        text,
        "precedence relations",
        numbers.keySet().stream()
            .flatMap(
                task ->
                    task.getPredecessors().stream()
                        .map(
                            earlier ->
                                numbers.get(earlier) + (levels ? " " : ",") + numbers.get(task))));
    if (levels) {
      int count = line.getWorkerLevels().size();
      section(text, "type workers", Stream.of(count));
      section(
          text,
          "task types",
          numbers.keySet().stream()
              .map(task -> Objects.requireNonNullElse(task.getSkill(), count)));
      section(
          text,
          "task times",
          numbers.keySet().stream()
              .map(
                  task ->
                      IntStream.rangeClosed(1, count)
                          .mapToObj(level -> levelTime(line, task, level))
                          .collect(Collectors.joining(" "))));
      section(text, "worker costs", line.getWorkerLevels().stream().map(WorkerLevel::getCost));
    }
    out.write(text.append("<end>\n").toString().getBytes(UTF_8));
    warnOfLosses(export, numbers);
  }

  private static void writeGoal(Goal goal, StringBuilder text) {
    if (goal.getCycleTime() != null) {
      section(text, "cycle time", Stream.of(goal.getCycleTime()));
    } else if (goal.getShift() != null
        && goal.getDemand() != null
        && goal.getDemand().signum() > 0) {
      section(
          text,
          "cycle time",
          Stream.of(goal.getShift().divide(goal.getDemand(), 6, RoundingMode.DOWN)));
    }
    if (goal.getMinStations() != null && goal.getMaxStations() == null) {
      section(text, "number of stations", Stream.of(goal.getMinStations()));
    }
  }

  /** Numbers the tasks so that each follows its predecessors, which research codes rely on. */
  private static Map<Task, Integer> number(List<Task> tasks) {
    Map<Task, Integer> numbers = new LinkedHashMap<>();
    Map<Task, Iterator<Task>> open = new HashMap<>();
    Deque<Task> path = new ArrayDeque<>();
    for (Task start : tasks) {
      path.push(start);
      while (!path.isEmpty()) {
        Iterator<Task> earlier =
            open.computeIfAbsent(path.getFirst(), task -> task.getPredecessors().iterator());
        if (earlier.hasNext()) {
          path.push(earlier.next());
        } else {
          numbers.putIfAbsent(path.pop(), numbers.size() + 1);
        }
      }
    }
    return numbers;
  }

  private static BigDecimal time(Task task) {
    return TaskTimes.mean(task).orElseThrow().setScale(9, RoundingMode.HALF_UP);
  }

  private static String levelTime(Line line, Task task, int level) {
    for (LevelTime time : task.getLevelTimes()) {
      if (time.getLevel() == level && (time.isRuledOut() || time.getTime() != null)) {
        return time.isRuledOut() ? "INF" : Words.plain(time.getTime());
      }
    }
    boolean able = task.getSkill() == null || level <= task.getSkill();
    return able
        ? Words.plain(
            time(task)
                .multiply(
                    Objects.requireNonNullElse(line.getSlowdown(), BigDecimal.ONE).pow(level - 1)))
        : "INF";
  }

  private static void warnOfLosses(Export export, Map<Task, Integer> numbers) {
    Line line = export.line();
    if (numbers.entrySet().stream()
        .anyMatch(entry -> !entry.getValue().toString().equals(entry.getKey().getId()))) {
      export.warn("the format numbers tasks from 1 in precedence order, so their ids are lost");
    }
    Set<String> kept =
        line.getWorkerLevels().isEmpty()
            ? Set.of("task", "time", "predecessors")
            : Set.of("task", "time", "predecessors", "skill", "time@");
    List<String> lost = new ArrayList<>();
    LineSheets.tasks(line, false).rows().get(0).stream()
        .map(Object::toString)
        .filter(header -> !kept.contains(header.replaceFirst("\\d* \\(.*|(?<=@)\\d+", "")))
        .forEach(lost::add);
    LineSheets.besideTasks(line).stream()
        .map(sheet -> sheet.name().toLowerCase(Locale.ROOT))
        .filter(name -> !name.equals("workers") && !name.equals("goals"))
        .forEach(lost::add);
    if (!lost.isEmpty()) {
      export.warn(
          "the format has no place for "
              + Words.list(lost)
              + (line.getProducts().isEmpty() ? "" : "; times are means by demand"));
    }
  }

  private static void section(StringBuilder text, String name, Stream<?> lines) {
    text.append('<').append(name).append(">\n");
    lines.forEach(line -> text.append(Words.spell(line)).append('\n'));
    text.append('\n');
  }
}
