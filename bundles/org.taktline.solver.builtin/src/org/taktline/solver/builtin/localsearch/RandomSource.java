package org.taktline.solver.builtin.localsearch;

import java.util.SplittableRandom;

/** The seeded random choices of a local search, for one thread. */
final class RandomSource {
  /** A rise of more than this many temperatures has no chance worth a throw. */
  private static final double HOPELESS = 16;

  private final SplittableRandom random;

  /** The same seed gives the same choices. */
  RandomSource(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A number from 0 up to but without the limit. It spares the division of {@code nextInt}. */
  int below(int limit) {
    return (int) ((random.nextLong() >>> Integer.SIZE) * limit >>> Integer.SIZE);
  }

  /** A number from 0 up to but without 1. */
  double fraction() {
    return random.nextDouble();
  }

  /** A seed for another source. */
  long seed() {
    return random.nextLong();
  }

  /** Two to a power that is uniform between these two. */
  double powerOfTwo(double least, double most) {
    return Math.pow(2, least + (most - least) * fraction());
  }

  /** Whether to accept a change of cost at a temperature, by the rule of Metropolis. */
  boolean accepts(double change, double temperature) {
    return change <= 0
        || change < HOPELESS * temperature && fraction() < Math.exp(-change / temperature);
  }
}
