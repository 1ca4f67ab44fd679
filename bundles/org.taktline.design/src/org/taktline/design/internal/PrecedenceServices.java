package org.taktline.design.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.RGB;
import org.taktline.model.TaskTimes;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;
import org.taktline.report.text.Figures;

/** What the precedence diagram shows. Its expressions call these methods by name. */
public final class PrecedenceServices {
  private static final int FIRST_HUE = 170;

  /** The golden angle, which keeps the hues of any number of groups well apart. */
  private static final int HUE_STEP = 137;

  /** Id and time, then the name, then all that is special, since a node has only one colour. */
  public String taskLabel(Task task) {
    return Labels.lines(heading(task), traits(task));
  }

  /** The whole name, and the faults. */
  public String taskTooltip(Task task) {
    return Labels.lines(Figures.task(task), traits(task), faults(task));
  }

  /** The tasks that have this one as a predecessor. */
  public List<Task> successors(Task task) {
    return LineAnalysis.of(task).successors(task);
  }

  /** Whether the task has parts. */
  public boolean isDivisible(Task task) {
    return !task.getParts().isEmpty();
  }

  /** Whether the task asks for a level of skill. */
  public boolean isSkilled(Task task) {
    return task.getSkill() != null;
  }

  /** Whether the task is pinned to certain stations. */
  public boolean isRestricted(Task task) {
    return !Figures.text(task.getStations()).isEmpty();
  }

  /** Whether validation finds a fault in the task. */
  public boolean isFaulty(Task task) {
    return !LineAnalysis.of(task).faults(task).isEmpty();
  }

  /** The faults of a task, or the line's that are in no task, one a line. */
  public String faults(EObject taskOrLine) {
    return String.join("\n", LineAnalysis.of(taskOrLine).faults(taskOrLine));
  }

  /** Whether the task is on the chain with the greatest total time. */
  public boolean isOnLongestPath(Task task) {
    return LineAnalysis.of(task).placeOnLongestPath(task) >= 0;
  }

  /** Whether the edge is a step of that chain, and not a shortcut between two of its tasks. */
  public boolean leadsAlongLongestPath(Task before, Task after) {
    LineAnalysis analysis = LineAnalysis.of(before);
    return isOnLongestPath(before)
        && analysis.placeOnLongestPath(after) == analysis.placeOnLongestPath(before) + 1;
  }

  /** Whether the task is in a zoning group. */
  public boolean isZoned(Task task) {
    return !LineAnalysis.groupsOf(task).isEmpty();
  }

  /** The label in the zoning layer: the task's groups take the place of its other traits. */
  public String zoningLabel(Task task) {
    return Labels.lines(heading(task), String.join("\n", LineAnalysis.groupsOf(task)));
  }

  /** The red of the colour that the tasks of a group share. */
  public int groupRed(Task task) {
    return groupColour(task).red;
  }

  /** The green of the colour that the tasks of a group share. */
  public int groupGreen(Task task) {
    return groupColour(task).green;
  }

  /** The blue of the colour that the tasks of a group share. */
  public int groupBlue(Task task) {
    return groupColour(task).blue;
  }

  private static RGB groupColour(Task task) {
    int group = LineAnalysis.of(task).groupNumber(task);
    return new RGB(Math.floorMod(FIRST_HUE + group * HUE_STEP, 360), 0.3f, 1f);
  }

  private static String heading(Task task) {
    return Labels.lines(Labels.row(Figures.text(task.getId()), time(task)), Labels.shortName(task));
  }

  private static String time(Task task) {
    return task.eContainer() instanceof Line line
        ? TaskTimes.mean(task).map(time -> Figures.time(time, line)).orElse("no time")
        : "";
  }

  private String traits(Task task) {
    return Labels.row(
        isRestricted(task) ? "station " + task.getStations() : "",
        isSkilled(task) ? "skill " + task.getSkill() : "",
        isDivisible(task) ? Figures.count(task.getParts().size(), "part") : "");
  }
}
