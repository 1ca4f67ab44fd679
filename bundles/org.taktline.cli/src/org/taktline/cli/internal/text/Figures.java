package org.taktline.cli.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.io.support.Words;

/** Spells figures for people; a missing one is blank. JSON has them unrounded. */
public final class Figures {
  private static final int DECIMALS = 3;
  private static final int LEAST_DIGITS = 3;

  private Figures() {}

  /** Spells a number with up to three decimals, or more if it is small. */
  public static String number(@Nullable Number value) {
    if (value == null || !Double.isFinite(value.doubleValue())) {
      return "";
    }
    BigDecimal exact = new BigDecimal(value.toString());
    int decimals =
        Math.min(
            2 * DECIMALS, Math.max(DECIMALS, LEAST_DIGITS - exact.precision() + exact.scale()));
    return Words.plain(exact.setScale(decimals, RoundingMode.HALF_UP));
  }

  /** Spells a share from 0 to 1 as a percentage, in which a small one does not pass for none. */
  public static String percent(@Nullable Double share) {
    if (share == null || !Double.isFinite(share)) {
      return "";
    }
    int decimals = share > 5e-5 && share < 0.01 ? 2 : 1;
    return BigDecimal.valueOf(100 * share).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        + " %";
  }

  /** Spells a duration as a person would say it. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 100) {
      return BigDecimal.valueOf(seconds)
              .setScale(seconds < 1 ? 2 : seconds < 10 ? 1 : 0, RoundingMode.HALF_UP)
          + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  static String list(List<? extends Number> numbers) {
    return numbers.stream().map(Figures::number).collect(Collectors.joining(" "));
  }
}
