package org.taktline.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptorDecorator;
import org.taktline.engine.Balancer;
import org.taktline.model.balance.BalancePackage;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.model.edit.Attributes;
import org.taktline.model.edit.BalanceEdits;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.edit.TaskField;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

/**
 * The rows of the Properties view. EMF's generated ones would leave out a task's parts and special
 * times, accept loops, and let a user type in a balance's load or proof.
 */
final class PropertySheets {
  private final Feedback feedback;

  PropertySheets(Feedback feedback) {
    this.feedback = feedback;
  }

  /** Every field of a task. */
  List<IItemPropertyDescriptor> of(Task task) {
    if (!(task.eContainer() instanceof Line line)) {
      return List.of();
    }
    return TaskField.of(line).stream()
        .map(field -> row(field.label(), () -> field.get(task), text -> field.set(task, text)))
        .toList();
  }

  /** A station's worker and operator, where it has them. */
  List<IItemPropertyDescriptor> of(Workstation station) {
    BalanceEdits edits = new BalanceEdits(Balancer::reassess);
    List<IItemPropertyDescriptor> rows = new ArrayList<>();
    if (station.getWorker() != null) {
      rows.add(
          number("Worker level", station::getWorker, level -> edits.setWorker(station, level)));
    }
    if (station.getOperator() != null) {
      rows.add(
          number("Operator", station::getOperator, number -> edits.setOperator(station, number)));
    }
    return rows;
  }

  /** A placement's station and pin. */
  List<IItemPropertyDescriptor> of(Placement placement) {
    BalanceEdits edits = new BalanceEdits(Balancer::reassess);
    EAttribute pinned = BalancePackage.Literals.PLACEMENT__PINNED;
    return List.of(
        number(
            "Station",
            () -> placement.eContainer() instanceof Workstation at ? at.getNumber() : null,
            number -> edits.move(placement, number)),
        row(
            "Pinned",
            () -> Attributes.text(placement, pinned),
            text -> Attributes.set(placement, pinned, text)));
  }

  /** The generated rows of plain values, to be read only. */
  static List<IItemPropertyDescriptor> readOnly(Object owner, List<IItemPropertyDescriptor> rows) {
    return rows.stream()
        .filter(row -> row.getFeature(owner) instanceof EAttribute attribute && !attribute.isID())
        .<IItemPropertyDescriptor>map(
            row ->
                new ItemPropertyDescriptorDecorator(owner, row) {
                  @Override
                  public boolean canSetProperty(Object object) {
                    return false;
                  }
                })
        .toList();
  }

  private IItemPropertyDescriptor number(
      String label, Supplier<?> getter, Consumer<Integer> setter) {
    return row(
        label,
        () -> Objects.toString(getter.get(), ""),
        text -> {
          if (!text.strip().matches("\\d{1,9}")) {
            throw new EditRefusedException("\"" + text + "\" is not a whole number.");
          }
          setter.accept(Integer.valueOf(text.strip()));
        });
  }

  private IItemPropertyDescriptor row(
      String label, Supplier<String> getter, Consumer<String> setter) {
    return new TextProperty(label, getter, setter, feedback);
  }
}
