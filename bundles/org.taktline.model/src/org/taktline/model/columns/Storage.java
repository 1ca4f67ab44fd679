package org.taktline.model.columns;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

/** Where a task keeps a column. A key picks the product, level or heading of a qualified one. */
interface Storage {
  /** The key of a column that a table has only once. */
  String NO_KEY = "";

  /** A column that is one feature of the task. */
  static Storage of(EStructuralFeature feature) {
    return () -> feature;
  }

  /** The task's feature under which the column lies. */
  EStructuralFeature feature();

  /** The feature that has the value, in each of the {@link #holders}. */
  default EStructuralFeature valueFeature() {
    return feature();
  }

  /** The task, or its entries or parts. */
  default List<? extends EObject> holders(Task task, Object key) {
    return List.of(task);
  }

  default List<?> keys(Line line) {
    return List.of(NO_KEY);
  }

  /** Returns the key for a header's qualifier. */
  default Object declare(Line line, String qualifier) {
    return NO_KEY;
  }

  /** Returns the items of the cell; none if it is blank. */
  default List<?> values(Task task, Object key) {
    return holders(task, key).stream()
        .flatMap(holder -> items(holder.eGet(valueFeature())))
        .toList();
  }

  default void set(Task task, Object key, @Nullable Object value) {
    if (value == null) {
      task.eUnset(feature());
    } else {
      task.eSet(feature(), value);
    }
  }

  /** Sets a cell of a new task, with no search for an earlier value. */
  default void add(Task task, Object key, Object value) {
    set(task, key, value);
  }

  /** Streams a list, a single value, or nothing. */
  static Stream<?> items(@Nullable Object value) {
    return value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
  }
}
