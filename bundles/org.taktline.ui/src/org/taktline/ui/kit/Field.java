package org.taktline.ui.kit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * One value of an object as text: a table's column, a form's row and a property alike.
 *
 * @param <T> what has the value
 * @param label what the user calls it
 * @param hint what it means, in a sentence
 * @param kind how it is shown and edited
 * @param choices the texts to choose from, for {@link Kind#CHOICE}
 * @param getter gives the value's text
 * @param parser turns text into the change that sets it, or throws {@link BadValue}; null if the
 *     value cannot be edited
 * @param feature the feature whose faults belong to this field, or null
 */
public record Field<T>(
    String label,
    String hint,
    Kind kind,
    List<String> choices,
    Function<T, String> getter,
    BiFunction<T, String, Runnable> parser,
    EStructuralFeature feature) {

  /** The text of a flag that is set. One that is not has no text. */
  public static final String YES = "yes";

  /** How a field is shown and edited. */
  public enum Kind {
    /** Free text. */
    TEXT,
    /** A number or a few of them. */
    NUMBER,
    /** Yes or no. */
    FLAG,
    /** One of a few texts. */
    CHOICE
  }

  /** A field with its own way to read and write. */
  public static <T> Field<T> of(
      String label,
      String hint,
      Kind kind,
      Function<T, String> getter,
      BiFunction<T, String, Runnable> parser) {
    return new Field<>(label, hint, kind, List.of(), getter, parser, null);
  }

  /** A field for a number that is kept elsewhere than in an attribute of its object. */
  public static <T> Field<T> decimal(
      String label, String hint, Function<T, BigDecimal> getter, BiConsumer<T, BigDecimal> setter) {
    return of(
        label,
        hint,
        Kind.NUMBER,
        owner -> Values.format(getter.apply(owner)),
        (owner, text) -> {
          BigDecimal value = Values.decimal(text);
          return () -> setter.accept(owner, value);
        });
  }

  /** The field of an attribute. */
  public static <T extends EObject> Field<T> of(String label, String hint, EAttribute attribute) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    Kind kind = type == String.class ? Kind.TEXT : Kind.NUMBER;
    List<String> choices = List.of();
    Function<T, String> getter = owner -> Values.format(owner.eGet(attribute));
    if (type == boolean.class) {
      kind = Kind.FLAG;
      getter = owner -> Boolean.TRUE.equals(owner.eGet(attribute)) ? YES : "";
    } else if (attribute.getEType() instanceof EEnum literals) {
      kind = Kind.CHOICE;
      choices = literals.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    BiFunction<T, String, Runnable> parser =
        (owner, text) -> {
          Object value = parse(attribute, text);
          return () -> owner.eSet(attribute, value);
        };
    return new Field<>(label, hint, kind, choices, getter, parser, attribute);
  }

  private static Object parse(EAttribute attribute, String text) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (attribute.getEType() instanceof EEnum literals) {
      EEnumLiteral chosen = literals.getEEnumLiteralByLiteral(text.strip());
      return chosen == null ? attribute.getDefaultValue() : chosen.getInstance();
    } else if (type == BigDecimal.class) {
      return attribute.isMany() ? Values.decimals(text) : Values.decimal(text);
    } else if (type == boolean.class) {
      return isYes(text);
    } else if (type == Long.class) {
      return Values.whole(text);
    } else if (type == String.class) {
      return Values.text(text);
    }
    Integer count = Values.count(text);
    if (count == null && type == int.class) {
      throw new BadValue("A number is needed here.");
    }
    return count;
  }

  /** Reads the text of a flag. */
  public static boolean isYes(String text) {
    String word = text.strip();
    if (Arrays.asList(YES, "y", "true", "x", "1").stream().anyMatch(word::equalsIgnoreCase)) {
      return true;
    }
    if (Arrays.asList("", "no", "n", "false", "0").stream().anyMatch(word::equalsIgnoreCase)) {
      return false;
    }
    throw new BadValue("\"" + word + "\" is neither yes nor no.");
  }

  /** The same field, as the place where a feature's faults show. */
  public Field<T> showing(EStructuralFeature faulty) {
    return new Field<>(label, hint, kind, choices, getter, parser, faulty);
  }

  /** The same flag, set where this one is not. */
  public Field<T> negated() {
    return new Field<>(
        label,
        hint,
        kind,
        choices,
        owner -> get(owner).isEmpty() ? YES : "",
        (owner, text) -> parse(owner, isYes(text) ? "" : YES),
        feature);
  }

  /** The value's text. */
  public String get(T owner) {
    return getter.apply(owner);
  }

  /** The change that gives the field this text. Throws {@link BadValue} if there is none. */
  public Runnable parse(T owner, String text) {
    return parser.apply(owner, text);
  }

  /** Whether the value can be edited. */
  public boolean isEditable() {
    return parser != null;
  }

  /** The name of an edit of this field, for Undo. */
  public String editLabel() {
    return "Set " + label;
  }
}
