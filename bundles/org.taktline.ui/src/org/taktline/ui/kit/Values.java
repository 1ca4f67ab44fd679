package org.taktline.ui.kit;

import java.math.BigDecimal;

/** Figures as text. */
public final class Values {
  private Values() {}

  /** The text of any value, empty for null; a decimal has no exponent and no trailing zeros. */
  public static String format(Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString();
  }

  /** A time with its unit, if that is known. */
  public static String time(BigDecimal time, String unit) {
    return unit == null ? format(time) : format(time) + " " + unit;
  }
}
