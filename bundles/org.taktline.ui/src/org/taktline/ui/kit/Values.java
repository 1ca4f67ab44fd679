package org.taktline.ui.kit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns typed text into values and back. Blank text is no value, which is null. */
public final class Values {
  // No exponents: 1e999999999 would take minutes to print.
  private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)");

  private Values() {}

  /** The text of any value; a decimal has no exponent and no trailing zeros. */
  public static String format(Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.stripTrailingZeros().toPlainString();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Values::format).collect(Collectors.joining(" "));
    }
    return value == null ? "" : value.toString();
  }

  /** A time with its unit, if that is known. */
  public static String time(BigDecimal time, String unit) {
    return unit == null ? format(time) : format(time) + " " + unit;
  }

  /** A count with its noun: 1 task, 2 tasks. */
  public static String plural(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The text without space around it. */
  public static String text(String typed) {
    return typed.isBlank() ? null : typed.strip();
  }

  /** A number of zero or more, with a decimal point or a decimal comma. */
  public static BigDecimal decimal(String typed) {
    String text = text(typed);
    if (text == null) {
      return null;
    }
    if (!DECIMAL.matcher(text).matches()) {
      throw new BadValue("\"" + text + "\" is not a number, such as 12 or 2.5.");
    }
    BigDecimal value = new BigDecimal(text.replace(',', '.'));
    if (value.signum() < 0) {
      throw new BadValue(text + " is below zero.");
    }
    return value;
  }

  /** Numbers with spaces between them. */
  public static List<BigDecimal> decimals(String typed) {
    return words(typed).stream().map(Values::decimal).toList();
  }

  /** The pieces between spaces, semicolons, and commas that a space follows. */
  public static List<String> words(String typed) {
    return Arrays.stream(typed.split(",?[\\s;]+")).filter(word -> !word.isEmpty()).toList();
  }

  /** A whole number. */
  public static Long whole(String typed) {
    String text = text(typed);
    try {
      return text == null ? null : Long.valueOf(text);
    } catch (NumberFormatException e) {
      throw new BadValue("\"" + text + "\" is not a whole number.");
    }
  }

  /** A whole number of 1 or more. */
  public static Integer count(String typed) {
    Long value = whole(typed);
    if (value == null) {
      return null;
    }
    if (value < 1 || value > Integer.MAX_VALUE) {
      throw new BadValue(value + (value < 1 ? " is below 1." : " is too large."));
    }
    return value.intValue();
  }
}
