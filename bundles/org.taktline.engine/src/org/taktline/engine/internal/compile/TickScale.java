package org.taktline.engine.internal.compile;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Scale;

/** Finds the largest unit of which many decimals are whole multiples, and measures them in it. */
final class TickScale {
  private BigDecimal unit = BigDecimal.ZERO;
  private BigDecimal total = BigDecimal.ZERO;

  /** Makes the unit fit this value too. All values come before the first measuring. */
  void include(BigDecimal value) {
    int scale = Math.max(unit.scale(), value.scale());
    unit =
        new BigDecimal(
            unit.setScale(scale).unscaledValue().gcd(value.setScale(scale).unscaledValue()), scale);
    total = total.add(value);
  }

  /** Whether all values are 0, so that any unit fits. */
  boolean isBlank() {
    return unit.signum() == 0;
  }

  /** Whether all values together stay below {@link Problem#TICK_LIMIT} units. */
  boolean isWithinLimit() {
    return total.compareTo(unit().multiply(BigDecimal.valueOf(Problem.TICK_LIMIT))) < 0;
  }

  BigDecimal unit() {
    return isBlank() ? BigDecimal.ONE : unit;
  }

  long measure(BigDecimal included) {
    return included.divide(unit(), 0, RoundingMode.UNNECESSARY).longValueExact();
  }

  /** The unit for the user, whose values were multiplied by this factor. */
  Scale scale(BigDecimal factor) {
    int digits = Math.max(0, Math.max(unit().scale(), factor.scale()));
    BigInteger numerator = unit().setScale(digits).unscaledValue();
    BigInteger denominator = factor.setScale(digits).unscaledValue();
    BigInteger common = numerator.gcd(denominator);
    return new Scale(numerator.divide(common), denominator.divide(common));
  }
}
