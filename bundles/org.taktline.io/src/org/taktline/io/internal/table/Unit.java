package org.taktline.io.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.line.Line;

/** A unit of time that a header or a cell can name. */
public enum Unit {
  /** A thousandth of a second. */
  MILLISECOND("0.001", "ms msec"),
  /** The time measurement unit of MTM. */
  TMU("0.036", "TMU"),
  /** A hundredth of a minute. */
  CENTIMINUTE("0.6", "cmin hm"),
  /** A second. */
  SECOND(
      "1",
      "s sec secs second seconds seg segs segundo segundos sek sekunde sekunden seconde secondes"),
  /** A minute. */
  MINUTE("60", "min mins minute minutes minuto minutos minuten mn"),
  /** An hour. */
  HOUR("3600", "h hr hrs hour hours hora horas stunde stunden heure heures");

  private final BigDecimal seconds;
  private final String symbol;
  private final List<String> names;

  Unit(String seconds, String names) {
    this.seconds = new BigDecimal(seconds);
    this.symbol = names.split(" ")[0];
    this.names = List.of(names.toLowerCase(Locale.ROOT).split(" "));
  }

  /** Finds the unit with this name, as in {@code min}, {@code in Sek.} or {@code (s)}. */
  public static Optional<Unit> of(String name) {
    String word = Headers.normalize(name.toLowerCase(Locale.ROOT));
    for (Unit unit : values()) {
      if (unit.names.contains(word)) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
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
