package org.taktline.ui.kit;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.model.edit.Attributes;

/**
 * One value of an object as text: a table's column, a form's row and a property alike.
 *
 * @param <T> what has the value
 * @param label what the user calls it
 * @param hint what it means, in a sentence
 * @param kind how it is shown and edited
 * @param getter gives the value's text
 * @param setter sets it from text, or changes nothing and throws {@code EditRefusedException}; null
 *     if the value cannot be edited
 * @param feature the feature whose faults belong to this field, or null
 * @param options the texts to choose from, for a flag or a choice
 */
public record Field<T>(
    String label,
    String hint,
    Kind kind,
    Function<T, String> getter,
    BiConsumer<T, String> setter,
    EStructuralFeature feature,
    List<String> options) {

  /** The text of a flag that is set. */
  public static final String YES = "yes";

  /** The text of a flag that is not set. */
  public static final String NO = "no";

  // Three digits after a comma could be thousands, so they are left to be refused.
  private static final Pattern DECIMAL_COMMA = Pattern.compile("0,\\d+|\\d+,(\\d{1,2}|\\d{4,})");

  /** How a field is shown and edited. */
  public enum Kind {
    /** Free text, or a list. */
    TEXT,
    /** One number. */
    NUMBER,
    /** Yes or no. */
    FLAG,
    /** One of the options. */
    CHOICE;

    /** The kind that suits a feature. */
    public static Kind of(EStructuralFeature feature) {
      Class<?> type = feature.getEType().getInstanceClass();
      if (feature.isMany() || type == String.class) {
        return TEXT;
      }
      if (feature.getEType() instanceof EEnum) {
        return CHOICE;
      }
      return type == boolean.class ? FLAG : NUMBER;
    }
  }

  /** A field whose options, if it has any, follow from its feature's type. */
  public Field(
      String label,
      String hint,
      Kind kind,
      Function<T, String> getter,
      BiConsumer<T, String> setter,
      EStructuralFeature feature) {
    this(
        label,
        hint,
        kind,
        getter,
        setter,
        feature,
        feature != null && feature.getEType() instanceof EEnum type
            ? type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
            : List.of(NO, YES));
  }

  /** The field of an attribute. */
  public static <T extends EObject> Field<T> of(String label, String hint, EAttribute attribute) {
    return new Field<>(
        label,
        hint,
        Kind.of(attribute),
        owner -> Attributes.text(owner, attribute),
        (owner, text) -> Attributes.set(owner, attribute, text),
        attribute);
  }

  /** A number that is only shown. */
  public static <T> Field<T> derived(String label, String hint, Function<T, String> getter) {
    return new Field<>(label, hint, Kind.NUMBER, getter, null, null);
  }

  /** The texts to choose from. */
  public String[] choices() {
    return options.toArray(String[]::new);
  }

  /** The value's text. */
  public String get(T owner) {
    return getter.apply(owner);
  }

  /** Whether there is a value; of a flag, whether it is yes. */
  public boolean isSet(T owner) {
    return kind == Kind.FLAG ? get(owner).equals(YES) : !get(owner).isEmpty();
  }

  /** Sets the value. A number may have a decimal comma. */
  public void set(T owner, String text) {
    boolean comma = kind == Kind.NUMBER && DECIMAL_COMMA.matcher(text.strip()).matches();
    setter.accept(owner, comma ? text.replace(',', '.') : text);
  }

  /** Whether the value can be edited. */
  public boolean isEditable() {
    return setter != null;
  }

  /** The name of an edit of this field, for Undo. */
  public String editLabel() {
    return "Set " + label;
  }
}
