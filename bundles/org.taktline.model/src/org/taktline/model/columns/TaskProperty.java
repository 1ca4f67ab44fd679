package org.taktline.model.columns;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.line.Line;
import org.taktline.model.line.Product;
import org.taktline.model.line.Task;

/** One column of one line, such as {@code time} or {@code time:A}, with each task's value. */
public final class TaskProperty {
  /** The time of a worker who cannot do the task. */
  public static final String RULED_OUT = "INF";

  /** The penalty of a part that takes the goal's. */
  public static final String BY_GOAL = "-";

  private final TaskColumn column;
  private final Storage storage;
  private final Object key;

  TaskProperty(TaskColumn column, Storage storage, Object key) {
    this.column = column;
    this.storage = storage;
    this.key = key;
  }

  /** All columns of the line's tasks. They follow its products, levels and notes. */
  public static List<TaskProperty> of(Line line) {
    return Stream.of(TaskColumn.values())
        .flatMap(column -> column.propertiesOf(line).stream())
        .toList();
  }

  /** The declaration. */
  public TaskColumn column() {
    return column;
  }

  /** The product, level or heading; empty for a column that a table has only once. */
  public String qualifier() {
    return key instanceof Product product
        ? Objects.toString(product.getName(), "")
        : key.toString();
  }

  /** The header in a clean table. */
  public String header() {
    return column.header() + qualifier();
  }

  /** The name for people. */
  public String label() {
    return column.label() + qualifier();
  }

  /** The feature of a task under which the value lies. */
  public EStructuralFeature feature() {
    return storage.feature();
  }

  /** The feature that has the value, in each of the {@link #holders}. */
  public EStructuralFeature valueFeature() {
    return storage.valueFeature();
  }

  /** The objects that have the value: the task, or its entries or parts. */
  public List<? extends EObject> holders(Task task) {
    return storage.holders(task, key);
  }

  /** The items of the task's cell; none if it is blank. */
  public List<?> values(Task task) {
    return storage.values(task, key);
  }

  /**
   * Sets the task's cell to a value or a list, or clears it.
   *
   * @throws IllegalArgumentException with the cause, if the value does not suit the task
   */
  public void set(Task task, @Nullable Object value) {
    storage.set(task, key, value);
  }

  /** The same for a task that is being read; a second note under one heading is kept as well. */
  public void add(Task task, Object value) {
    storage.add(task, key, value);
  }
}
