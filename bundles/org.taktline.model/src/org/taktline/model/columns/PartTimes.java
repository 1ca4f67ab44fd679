package org.taktline.model.columns;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Part;
import org.taktline.model.line.Task;

/** The times of a task's parts. Parts keep their penalties, and new ones share a common one. */
final class PartTimes implements Storage {
  @Override
  public EStructuralFeature feature() {
    return Literals.TASK__PARTS;
  }

  @Override
  public EStructuralFeature valueFeature() {
    return Literals.PART__TIME;
  }

  @Override
  public List<Part> holders(Task task, Object key) {
    return task.getParts();
  }

  @Override
  public void set(Task task, Object key, @Nullable Object value) {
    List<?> times = Storage.items(value).toList();
    List<Part> parts = task.getParts();
    BigDecimal common = PartPenalties.areEqual(parts) ? parts.get(0).getPenalty() : null;
    while (parts.size() > times.size()) {
      parts.remove(parts.size() - 1);
    }
    while (parts.size() < times.size()) {
      Part part = LineFactory.eINSTANCE.createPart();
      part.setPenalty(common);
      parts.add(part);
    }
    for (int i = 0; i < times.size(); i++) {
      parts.get(i).setTime((BigDecimal) times.get(i));
    }
  }
}
