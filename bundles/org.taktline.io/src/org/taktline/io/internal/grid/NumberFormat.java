package org.taktline.io.internal.grid;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a cell's format says about its number. Dates and times are both stored in days. */
enum NumberFormat {
  PLAIN,
  DATE,
  /** Hours and minutes around a colon, which is also what Excel makes of a typed 1:30. */
  HOURS_MINUTES,
  /** A time that leaves no doubt, such as mm:ss or [mm]. */
  DURATION;

  private static final Pattern LITERALS =
      Pattern.compile(
          "\"[^\"]*+\"|\\\\[^:]|[_*].|\\[(?![hms]+\\])[^\\]]*+\\]|general|standard|am/pm|a/p");

  /** Reads a format code such as {@code [h]:mm:ss}. */
  static NumberFormat of(String code) {
    String bare =
        LITERALS.matcher(code.toLowerCase(Locale.ROOT).replace("\":\"", ":")).replaceAll("");
    if (bare.contains("d") || bare.contains("y")) {
      return DATE;
    }
    if (bare.contains("s") || bare.contains("[m")) {
      return DURATION;
    }
    if (bare.contains("h")) {
      return bare.contains(":") ? HOURS_MINUTES : DURATION;
    }
    return bare.contains("m") && !bare.matches(".*[0#].*") ? DATE : PLAIN;
  }

  /**
   * Knows the dates and times among the formats that a workbook names by number alone: 27 to 36 and
   * 50 to 58 are East Asian, and 71 to 81 are Thai.
   */
  static NumberFormat builtIn(int id, BigDecimal value) {
    return switch (id) {
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81 ->
          DATE;
      case 18, 20, 75 -> HOURS_MINUTES;
      case 19, 21, 32, 33, 45, 46, 47, 76, 78, 79, 80 -> DURATION;
      // A date in Japanese and Korean, and mostly a time of day in Chinese.
      case 34, 35, 52, 53, 55, 56 -> value.compareTo(BigDecimal.ONE) < 0 ? DURATION : DATE;
      default -> PLAIN;
    };
  }

  boolean isTime() {
    return this == HOURS_MINUTES || this == DURATION;
  }
}
