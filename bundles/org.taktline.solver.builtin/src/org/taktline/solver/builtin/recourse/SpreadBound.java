package org.taktline.solver.builtin.recourse;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * A Lagrangian bound for normal times that comes within a percent of good balances on large lines.
 *
 * <p>For any chance p, a station's expected excess over the pace c is at least p (μ − c) +
 * φ(Φ⁻¹(p)) σ, and σ is at least W / √μ, where W is the station's spread (see {@link
 * NormalVariation}). Choosing p for each μ so that φ(Φ⁻¹(p)) ≥ β √μ makes the second term at least
 * β W, which adds up to the same for every balance. What is left depends on the mean loads alone.
 * Their sum is priced, and each is then minimised over cells on which p is constant, so that the
 * cells' ends are the only candidates.
 */
final class SpreadBound {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);
  private static final int LOAD_CELLS = 1_000;
  private static final int PACE_CELLS = 48;
  private static final int PRICE_STEPS = 50;

  private final double work;
  private final double spread;
  private final int stations;
  private final double recourse;
  private final double ceiling;
  private final double beta;

  /** For each cell of loads, the least chance that will do. One minus it will do as well. */
  private final double[] chances = new double[LOAD_CELLS];

  /**
   * The ceiling is the objective of some balance, which neither the best pace nor a mean load
   * exceeds.
   */
  SpreadBound(double work, double spread, int stations, double recourse, double ceiling) {
    this.work = work;
    this.spread = spread;
    this.stations = stations;
    this.recourse = recourse;
    this.ceiling = ceiling;
    // Right for equal loads, each of which overflows with the chance 1 / (recourse × stations).
    double even = STANDARD.density(STANDARD.inverseSurvivalProbability(1 / (recourse * stations)));
    beta = Math.min(even / Math.sqrt(work / stations), STANDARD.density(0) / Math.sqrt(ceiling));
    Arrays.setAll(chances, cell -> chanceFor(beta * Math.sqrt(ceiling * (cell + 1) / LOAD_CELLS)));
  }

  private static double chanceFor(double density) {
    return STANDARD.survivalProbability(
        Math.sqrt(Math.max(0, -2 * Math.log(density / STANDARD.density(0)))));
  }

  double value() {
    double least = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < PACE_CELLS; cell++) {
      least =
          Math.min(least, forPaces(ceiling * cell / PACE_CELLS, ceiling * (cell + 1) / PACE_CELLS));
    }
    return least + recourse * beta * spread;
  }

  /**
   * Any price gives a bound. It is concave in the price, and in the pace, so the two ends suffice.
   */
  private double forPaces(double low, double high) {
    DoubleUnaryOperator bound =
        price -> Math.min(priced(low, high, price), priced(high, high, price));
    double cheap = -1;
    double dear = 1;
    for (int step = 0; step < PRICE_STEPS; step++) {
      double third = (dear - cheap) / 3;
      if (bound.applyAsDouble(cheap + third) < bound.applyAsDouble(dear - third)) {
        cheap += third;
      } else {
        dear -= third;
      }
    }
    return bound.applyAsDouble(cheap);
  }

  /** Loads from {@code overloaded} on take the larger of the two chances. */
  private double priced(double pace, double overloaded, double price) {
    double width = ceiling / LOAD_CELLS;
    double least = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < LOAD_CELLS; cell++) {
      double chance = cell * width < overloaded ? chances[cell] : 1 - chances[cell];
      double load = (chance < price ? cell + 1 : cell) * width;
      least = Math.min(least, chance * (load - pace) - price * load);
    }
    return pace + recourse * (price * work + stations * least);
  }
}
