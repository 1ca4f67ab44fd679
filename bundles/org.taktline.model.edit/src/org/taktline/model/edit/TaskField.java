package org.taktline.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.model.edit.internal.TaskDetails;
import org.taktline.model.edit.internal.Values;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Note;
import org.taktline.model.line.Product;
import org.taktline.model.line.Task;

/** One thing that can be said of a task, as text: a column of a table or a row of properties. */
public final class TaskField {
  private final String name;
  private final String label;
  private final EStructuralFeature feature;
  private final Function<Task, String> getter;
  private final BiConsumer<Task, String> setter;

  private TaskField(
      String name,
      String label,
      EStructuralFeature feature,
      Function<Task, String> getter,
      BiConsumer<Task, String> setter) {
    this.name = name;
    this.label = label;
    this.feature = feature;
    this.getter = getter;
    this.setter = setter;
  }

  /** All fields of the line's tasks. They follow its products, levels, scenarios and notes. */
  public static List<TaskField> of(Line line) {
    List<TaskField> fields = new ArrayList<>(common());
    for (int level = 1; level <= line.getWorkerLevels().size(); level++) {
      fields.add(levelTime(level));
    }
    line.getProducts().forEach(product -> fields.add(productTime(product)));
    if (!line.getScenarioNames().isEmpty()) {
      fields.add(attribute("scenarios", "Scenario times", Literals.TASK__SCENARIO_TIMES));
    }
    line.getTasks().stream()
        .flatMap(task -> task.getNotes().stream())
        .map(Note::getName)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(heading -> fields.add(note(heading)));
    return fields;
  }

  /** The heading of the field's column in a task table, such as {@code time@2}. */
  public String name() {
    return name;
  }

  /** The field's name for people. */
  public String label() {
    return label;
  }

  /** The feature of a task that holds the field, by which validation reports its faults. */
  public EStructuralFeature feature() {
    return feature;
  }

  /** The field's text; empty if it is unset. */
  public String get(Task task) {
    return getter.apply(task);
  }

  /** Sets the field; blank text clears it. */
  public void set(Task task, String text) {
    if (!text.strip().equals(get(task))) {
      setter.accept(task, Values.typed(text));
    }
  }

  private static List<TaskField> common() {
    return List.of(
        attribute("task", "Id", Literals.TASK__ID),
        attribute("name", "Name", Literals.TASK__NAME),
        attribute("time", "Time", Literals.TASK__TIME),
        new TaskField(
            "predecessors",
            "Predecessors",
            Literals.TASK__PREDECESSORS,
            TaskDetails::predecessors,
            TaskDetails::setPredecessors),
        attribute("station", "Allowed stations", Literals.TASK__STATIONS),
        attribute("together", "Together", Literals.TASK__TOGETHER),
        attribute("apart", "Apart", Literals.TASK__APART),
        attribute("current", "Current station", Literals.TASK__CURRENT),
        new TaskField(
            "parts", "Parts", Literals.TASK__PARTS, TaskDetails::parts, TaskDetails::setParts),
        new TaskField(
            "penalty",
            "Penalty",
            Literals.TASK__PARTS,
            TaskDetails::penalties,
            TaskDetails::setPenalties),
        attribute("skill", "Skill", Literals.TASK__SKILL),
        attribute("robot", "Robot", Literals.TASK__ROBOT),
        attribute("sd", "Deviation", Literals.TASK__DEVIATION));
  }

  private static TaskField attribute(String name, String label, EAttribute attribute) {
    return new TaskField(
        name,
        label,
        attribute,
        task -> Attributes.text(task, attribute),
        (task, text) -> Attributes.set(task, attribute, text));
  }

  private static TaskField levelTime(int level) {
    return new TaskField(
        "time@" + level,
        "Time at level " + level,
        Literals.TASK__LEVEL_TIMES,
        task -> TaskDetails.levelTime(task, level),
        (task, text) -> TaskDetails.setLevelTime(task, level, text));
  }

  private static TaskField productTime(Product product) {
    String name = Values.text(product.getName());
    return new TaskField(
        "time:" + name,
        "Time for " + name,
        Literals.TASK__PRODUCT_TIMES,
        task -> TaskDetails.productTime(task, product),
        (task, text) -> TaskDetails.setProductTime(task, product, text));
  }

  private static TaskField note(String heading) {
    return new TaskField(
        heading,
        heading,
        Literals.TASK__NOTES,
        task -> TaskDetails.note(task, heading),
        (task, text) -> TaskDetails.setNote(task, heading, text));
  }
}
