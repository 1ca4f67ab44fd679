package org.taktline.cli.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Spells wall times. */
public final class Durations {
  private Durations() {}

  /** Spells a duration as a person would say it. */
  public static String of(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 100) {
      return BigDecimal.valueOf(seconds)
              .setScale(seconds < 1 ? 2 : seconds < 10 ? 1 : 0, RoundingMode.HALF_UP)
          + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
