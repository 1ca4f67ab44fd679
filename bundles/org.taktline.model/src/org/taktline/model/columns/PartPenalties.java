package org.taktline.model.columns;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Part;
import org.taktline.model.line.Task;

/** The one penalty of all parts, or else one each, with a dash where the goal's applies. */
final class PartPenalties implements Storage {
  static boolean areEqual(List<Part> parts) {
    return !parts.isEmpty()
        && parts.stream()
            .allMatch(part -> Objects.equals(part.getPenalty(), parts.get(0).getPenalty()));
  }

  @Override
  public EStructuralFeature feature() {
    return Literals.TASK__PARTS;
  }

  @Override
  public EStructuralFeature valueFeature() {
    return Literals.PART__PENALTY;
  }

  @Override
  public List<Part> holders(Task task, Object key) {
    return task.getParts();
  }

  @Override
  public List<?> values(Task task, Object key) {
    List<Part> parts = task.getParts();
    return areEqual(parts)
        ? Storage.items(parts.get(0).getPenalty()).toList()
        : parts.stream()
            .map(
                part -> Objects.<Object>requireNonNullElse(part.getPenalty(), TaskProperty.BY_GOAL))
            .toList();
  }

  @Override
  public void set(Task task, Object key, @Nullable Object value) {
    List<Part> parts = task.getParts();
    List<?> given = value == null ? List.of(TaskProperty.BY_GOAL) : Storage.items(value).toList();
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("a penalty belongs to a part; give the task parts first");
    }
    if (given.size() != 1 && given.size() != parts.size()) {
      throw new IllegalArgumentException(
          given.size()
              + " penalties for "
              + parts.size()
              + " parts; give one for all, or one each");
    }
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).setPenalty(given.get(i % given.size()) instanceof BigDecimal time ? time : null);
    }
  }
}
