package org.taktline.io.internal.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.io.internal.table.Headers;
import org.taktline.io.internal.table.SheetName;
import org.taktline.io.internal.table.TaskIndex;
import org.taktline.io.internal.table.Unit;
import org.taktline.io.support.GoalSyntax;
import org.taktline.io.support.Words;
import org.taktline.model.Keys;
import org.taktline.model.line.Goal;
import org.taktline.model.line.LevelTime;
import org.taktline.model.line.Line;
import org.taktline.model.line.Product;
import org.taktline.model.line.ProductTime;
import org.taktline.model.line.Station;
import org.taktline.model.line.Task;
import org.taktline.model.line.WorkerLevel;
import org.taktline.model.options.GoalOption;

/** Lays a whole line out as the tables that the table reader reads back. */
final class LineSheets {
  private static final String KEY = "file key";

  private LineSheets() {}

  /** Returns all sheets that have content, the tasks first. It changes the line's keys. */
  static List<Sheet> of(Line line) {
    List<Sheet> sheets = new ArrayList<>(List.of(tasks(line, trimKeys(line))));
    sheets.addAll(besideTasks(line));
    Map<String, @Nullable Object> settings = new LinkedHashMap<>();
    settings.put("name", line.getName());
    settings.put("unit", line.getTimeUnit());
    settings.put("slowdown", line.getSlowdown());
    sheets.add(
        new Sheet.Builder<>(List.copyOf(settings.keySet()))
            .column("setting", name -> name)
            .column("value", settings::get)
            .named(SheetName.LINE.title()));
    return sheets;
  }

  /** Returns the sheets with content that a task table alone cannot hold. */
  static List<Sheet> besideTasks(Line line) {
    List<WorkerLevel> levels = line.getWorkerLevels();
    return Stream.of(
            new Sheet.Builder<>(line.getProducts())
                .column("product", Product::getName)
                .column("demand", Product::getDemand)
                .optional(KEY, Product::getKey)
                .named(SheetName.PRODUCTS.title()),
            new Sheet.Builder<>(levels)
                .column("level", level -> levels.indexOf(level) + 1)
                .column("name", WorkerLevel::getName)
                .column("cost", WorkerLevel::getCost)
                .named(SheetName.WORKERS.title()),
            new Sheet.Builder<>(line.getStations())
                .column("station", Station::getNumber)
                .column("name", Station::getName)
                .column("robot", station -> yes(station.isRobot()))
                .named(SheetName.STATIONS.title()),
            walks(line),
            scenarios(line),
            new Sheet.Builder<>(line.getStops())
                .column("stops", time -> time)
                .named(SheetName.STOPS.title()),
            goals(line))
        .filter(Sheet::hasContent)
        .toList();
  }

  static Sheet tasks(Line line, boolean withKeys) {
    List<Task> tasks = line.getTasks();

    String separator =
        TaskIndex.separatorFor(
            tasks.stream().map(task -> Objects.toString(task.getId(), "")).toList());
    Sheet.Builder<Task> sheet =
        new Sheet.Builder<>(tasks).column("task", Task::getId).optional("name", Task::getName);
    addTimes(line, sheet);
    sheet
        .column(
            "predecessors",
            task ->
                task.getPredecessors().stream()
                    .map(Task::getId)
                    .collect(Collectors.joining(separator)))
        .optional("station", Task::getStations)
        .optional("together", Task::getTogether)
        .optional("apart", Task::getApart)
        .optional("current", Task::getCurrent)
        .optional(
            "parts",
            task ->
                task.getParts().stream()
                    .map(part -> Words.spell(part.getTime()))
                    .collect(Collectors.joining(" ")))
        .optional("penalty", LineSheets::penalties)
        .optional("skill", Task::getSkill)
        .optional("robot", task -> yes(task.isRobot()))
        .optional("sd", Task::getDeviation);
    tasks.stream()
        .flatMap(task -> task.getNotes().stream())
        .map(note -> Objects.toString(note.getName(), ""))
        .distinct()
        .forEach(heading -> sheet.column(Headers.ofNote(heading), task -> notes(task, heading)));
    return (withKeys ? sheet.optional(KEY, Task::getKey) : sheet).named(SheetName.TASKS.title());
  }

  private static void addTimes(Line line, Sheet.Builder<Task> sheet) {
    List<Task> tasks = line.getTasks();
    String unit =
        Unit.of(Objects.toString(line.getTimeUnit(), ""))
            .map(known -> " (" + known.symbol() + ")")
            .orElse("");
    if (tasks.isEmpty() || tasks.stream().anyMatch(task -> task.getTime() != null)) {
      sheet.column("time" + unit, Task::getTime);
    }
    for (Product product : line.getProducts()) {
      sheet.optional("time:" + product.getName() + unit, task -> productTime(task, product));
    }
    tasks.stream()
        .flatMap(task -> task.getLevelTimes().stream())
        .map(LevelTime::getLevel)
        .distinct()
        .sorted()
        .forEach(level -> sheet.column("time@" + level + unit, task -> levelTime(task, level)));
  }

  private static @Nullable BigDecimal productTime(Task task, Product product) {
    for (ProductTime time : task.getProductTimes()) {
      if (time.getProduct() == product) {
        return time.getTime();
      }
    }
    return null;
  }

  private static Object levelTime(Task task, int level) {
    for (LevelTime time : task.getLevelTimes()) {
      if (time.getLevel() == level) {
        return time.isRuledOut() ? "INF" : Objects.requireNonNullElse(time.getTime(), "");
      }
    }
    return "";
  }

  /** Gives one penalty if all parts share it, and else one each, with a dash for the goal's. */
  private static String penalties(Task task) {
    List<String> each =
        task.getParts().stream()
            .map(part -> part.getPenalty() == null ? "-" : Words.plain(part.getPenalty()))
            .toList();
    return each.stream().distinct().count() == 1
        ? each.get(0).replace("-", "")
        : String.join(" ", each);
  }

  private static String notes(Task task, String heading) {
    return task.getNotes().stream()
        .filter(note -> heading.equals(Objects.toString(note.getName(), "")))
        .map(note -> Objects.toString(note.getText(), ""))
        .collect(Collectors.joining("\n"));
  }

  private static Sheet walks(Line line) {
    Map<List<Integer>, @Nullable BigDecimal> times = new HashMap<>();
    line.getWalks()
        .forEach(walk -> times.put(List.of(walk.getFrom(), walk.getTo()), walk.getTime()));
    List<Integer> stations =
        times.keySet().stream().flatMap(List::stream).distinct().sorted().toList();
    Sheet.Builder<Integer> sheet = new Sheet.Builder<>(stations).column("from", from -> from);
    stations.forEach(to -> sheet.column(to, from -> times.get(List.of(from, to))));
    return sheet.named(SheetName.WALKS.title());
  }

  private static Sheet scenarios(Line line) {
    List<String> names = line.getScenarioNames();
    Sheet.Builder<Task> sheet =
        new Sheet.Builder<>(names.isEmpty() ? List.<Task>of() : line.getTasks())
            .column("task", Task::getId);
    IntStream.range(0, names.size())
        .forEach(
            i ->
                sheet.column(
                    names.get(i),
                    task ->
                        i < task.getScenarioTimes().size()
                            ? task.getScenarioTimes().get(i)
                            : null));
    return sheet.named(SheetName.SCENARIOS.title());
  }

  private static Sheet goals(Line line) {
    Sheet.Builder<Goal> sheet = new Sheet.Builder<>(line.getGoals()).column("goal", Goal::getName);
    for (GoalOption option : GoalOption.values()) {
      sheet.optional(option.key(), goal -> typed(GoalSyntax.text(option, goal)));
    }
    return sheet.named(SheetName.GOALS.title());
  }

  private static String yes(boolean flag) {
    return flag ? "yes" : "";
  }

  /** Drops the keys if saving would give the same again, and tells whether any are needed. */
  private static boolean trimKeys(Line line) {
    Keys.assign(line);
    List<EObject> keyed = new ArrayList<>(line.getTasks());
    keyed.addAll(line.getProducts());
    List<String> keys = keyed.stream().map(EcoreUtil::getID).toList();
    keyed.forEach(element -> EcoreUtil.setID(element, null));
    Keys.assign(line);
    boolean needed =
        !keys.equals(keyed.stream().map(EcoreUtil::getID).toList())
            || line.getTasks().stream()
                .anyMatch(task -> Headers.isLikeTotal(Objects.toString(task.getId(), "")));
    for (int i = 0; i < keyed.size(); i++) {
      EcoreUtil.setID(keyed.get(i), needed ? keys.get(i) : null);
    }
    return needed;
  }

  /** Makes a number of what a spreadsheet would otherwise flag as a number stored as text. */
  private static Object typed(String text) {
    return text.matches("(0|[1-9]\\d*)(\\.\\d*[1-9])?") ? new BigDecimal(text) : text;
  }
}
