package org.taktline.ui.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.model.TaskTimes;
import org.taktline.model.line.Line;
import org.taktline.model.line.Station;
import org.taktline.model.line.Task;
import org.taktline.model.line.WorkerLevel;
import org.taktline.report.text.Figures;
import org.taktline.ui.kit.GoalText;
import org.taktline.ui.kit.Values;
import org.taktline.ui.kit.WorkspaceFiles;

/** Short descriptions of a line and of its parts. */
public final class LineText {
  private static final String DOT = "  ·  ";

  private LineText() {}

  /** The line's name, or else its file's. */
  public static String name(Line line, Path file) {
    return line.getName() == null ? WorkspaceFiles.baseName(file) : line.getName();
  }

  /** The line's size, and its first goal. */
  public static String summary(Line line) {
    String goal =
        line.getGoals().isEmpty() ? "" : DOT + GoalText.describe(line, line.getGoals().get(0));
    return size(line) + goal;
  }

  /** The number of tasks and the work in them. */
  public static String size(Line line) {
    String count = Figures.count(line.getTasks().size(), "task");
    List<BigDecimal> times =
        line.getTasks().stream().flatMap(task -> TaskTimes.mean(task).stream()).toList();
    if (times.isEmpty() || times.size() < line.getTasks().size()) {
      return count;
    }
    BigDecimal work = times.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal rounded = work.setScale(3, RoundingMode.HALF_UP);
    return count + DOT + "Total time " + Values.time(rounded, line.getTimeUnit());
  }

  /** The text as the start of a sentence. */
  public static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The same as {@link #label} after its kind, unless it begins so: "Goal Peak", but "Goal 1". */
  public static String withKind(EObject object) {
    String kind = object instanceof WorkerLevel ? "Level" : object.eClass().getName();
    return label(object).startsWith(kind) ? label(object) : kind + " " + label(object);
  }

  /** What a task, product, level, station or goal is called. */
  public static String label(EObject object) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature("name");
    String name = feature == null ? "" : Values.format(object.eGet(feature));
    if (object instanceof Task task) {
      return (Values.format(task.getId()) + "  " + name).strip();
    } else if (object instanceof Station station) {
      return (station.getNumber() + "  " + name).strip();
    } else if (object instanceof WorkerLevel level
        && level.eContainer() instanceof Line line
        && name.isEmpty()) {
      return "Level " + (line.getWorkerLevels().indexOf(level) + 1);
    }
    return name.isEmpty() ? "Unnamed " + object.eClass().getName().toLowerCase(Locale.ROOT) : name;
  }
}
