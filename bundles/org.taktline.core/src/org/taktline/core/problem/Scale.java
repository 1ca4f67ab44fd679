package org.taktline.core.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * The exact size of a tick, or of a cost unit, in the user's unit: a fraction.
 *
 * @param numerator above 0
 * @param denominator above 0
 */
public record Scale(BigInteger numerator, BigInteger denominator) {
  /** A tick is one of the user's units. */
  public static final Scale ONE = new Scale(BigInteger.ONE, BigInteger.ONE);

  /** A count in the user's unit: exact if it is a decimal of up to 16 digits, else rounded. */
  public BigDecimal toUser(double count) {
    BigDecimal value =
        BigDecimal.valueOf(count)
            .multiply(new BigDecimal(numerator))
            .divide(new BigDecimal(denominator), MathContext.DECIMAL64)
            .stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  /** A count as text in the user's unit, for messages. */
  public String format(double count) {
    return toUser(count).round(new MathContext(12)).stripTrailingZeros().toPlainString();
  }

  /** The size of one tick in the user's unit. */
  public double size() {
    return toUser(1).doubleValue();
  }
}
