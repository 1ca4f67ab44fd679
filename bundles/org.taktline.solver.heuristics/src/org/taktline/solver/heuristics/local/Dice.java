package org.taktline.solver.heuristics.local;

import java.util.SplittableRandom;

/** The seeded random choices of a local search, for one thread. */
public final class Dice {
  /** A rise of more than this many temperatures has no chance worth a throw. */
  private static final double HOPELESS = 16;

  private final SplittableRandom random;

  /** The same seed gives the same choices. */
  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A number from 0 up to but without the limit. It spares the division of {@code nextInt}. */
  public int below(int limit) {
    return (int) ((random.nextLong() >>> Integer.SIZE) * limit >>> Integer.SIZE);
  }

  /** A number from 0 up to but without 1. */
  public double fraction() {
    return random.nextDouble();
  }

  /** Whether to accept a change of cost at a temperature, by the rule of Metropolis. */
  public boolean accepts(double change, double temperature) {
    return change <= 0
        || change < HOPELESS * temperature && fraction() < Math.exp(-change / temperature);
  }
}
