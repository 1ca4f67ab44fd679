package org.taktline.model.edit;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.taktline.model.edit.internal.Values;
import org.taktline.model.line.LinePackage;
import org.taktline.model.line.Task;

/**
 * Reads and sets any attribute as text. Text that is no value of the attribute's type is refused. A
 * value that merely makes no sense, such as a negative time, is left for validation to report.
 */
public final class Attributes {
  private Attributes() {}

  /** The attribute's value; empty if it has none. */
  public static String text(EObject owner, EAttribute attribute) {
    Object value = owner.eGet(attribute);
    return holdsNames(attribute) && value instanceof List<?> names
        ? names.stream().map(Values::text).collect(Collectors.joining("; "))
        : Values.text(value);
  }

  /** Sets the attribute; blank text unsets it. Spaces separate numbers, and semicolons names. */
  public static void set(EObject owner, EAttribute attribute, String text) {
    String wanted = Values.typed(text);
    if (wanted.equals(text(owner, attribute))) {
      return;
    }
    if (owner instanceof Task task && attribute == LinePackage.Literals.TASK__ID) {
      TaskEdits.rename(task, wanted);
    } else if (wanted.isEmpty()) {
      owner.eUnset(attribute);
    } else if (attribute.isMany()) {
      List<String> items =
          holdsNames(attribute) ? List.of(wanted.split("\\s*;\\s*")) : Values.numbers(wanted);
      owner.eSet(
          attribute,
          items.stream().map(item -> Values.parse(attribute.getEAttributeType(), item)).toList());
    } else {
      owner.eSet(attribute, Values.parse(attribute.getEAttributeType(), wanted));
    }
  }

  private static boolean holdsNames(EAttribute attribute) {
    return attribute.getEAttributeType().getInstanceClass() == String.class;
  }
}
