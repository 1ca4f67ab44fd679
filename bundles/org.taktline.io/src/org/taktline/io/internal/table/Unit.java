package org.taktline.io.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.line.Line;

/** A unit of time that a header or a cell can name. */
public enum Unit {
  /** A thousandth of a second. */
  MILLISECOND("0.001", "ms"),
  /** The time measurement unit of MTM. */
  TMU("0.036", "TMU"),
  /** A hundredth of a minute. */
  CENTIMINUTE("0.6", "cmin"),
  /** A second. */
  SECOND("1", "s"),
  /** A minute. */
  MINUTE("60", "min"),
  /** An hour. */
  HOUR("3600", "h");

  private static final Map<String, Unit> BY_NAME = new HashMap<>();

  static {
    for (Unit unit : values()) {
      Vocabulary.phrases("unit." + unit.symbol).forEach(name -> BY_NAME.put(name, unit));
    }
  }

  private final BigDecimal seconds;
  private final String symbol;

  Unit(String seconds, String symbol) {
    this.seconds = new BigDecimal(seconds);
    this.symbol = symbol;
  }

  /** Finds the unit with this name, as in {@code min}, {@code in Sek.} or {@code (s)}. */
  public static Optional<Unit> of(String name) {
    return named(Vocabulary.normalize(name.toLowerCase(Locale.ROOT)));
  }

  /** Finds the unit with this normalized name. */
  static Optional<Unit> named(String words) {
    return Optional.ofNullable(BY_NAME.get(words));
  }

  /** Returns a line's unit, or null if it has none that we know. */
  public static @Nullable Unit of(Line line) {
    return line.getTimeUnit() == null ? null : of(line.getTimeUnit()).orElse(null);
  }

  /** Returns the short name. */
  public String symbol() {
    return symbol;
  }

  /** Converts an amount of this unit; where no decimal is exact, it has 16 digits. */
  BigDecimal to(Unit other, BigDecimal amount) {
    return this == other
        ? amount
        : amount.multiply(seconds).divide(other.seconds, MathContext.DECIMAL64);
  }
}
