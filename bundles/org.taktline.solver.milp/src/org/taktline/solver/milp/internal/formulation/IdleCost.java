package org.taktline.solver.milp.internal.formulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The convex cost (offset + u)^power of a station's idle time u, as linear pieces.
 *
 * <p>A piece for every tick is exact. Where that takes too many, the pieces follow the secants
 * through some pairs of neighbouring ticks. They are exact at those ticks and never too high
 * elsewhere, so adding the ticks that each solution uses ends at the true optimum.
 */
final class IdleCost {
  /** A stretch of idle time, and the cost of each tick in it. */
  record Segment(long width, double slope) {}

  private static final double EXACT_DOUBLES = 0x1p52;

  private final double offset;
  private final double power;
  private final int evenSecants;
  private final Set<Long> learned = new HashSet<>();

  /**
   * Describes a cost.
   *
   * @param offset the idle time that every station has anyway
   * @param evenSecants the most secants to spread evenly over a range
   */
  IdleCost(double offset, double power, int evenSecants) {
    this.offset = offset;
    this.power = power;
    this.evenSecants = evenSecants;
  }

  double at(double idle) {
    return Math.pow(offset + idle, power);
  }

  /** Makes all later segments exact at this idle time. */
  void learn(long idle) {
    learned.add(idle);
  }

  /** The pieces from one idle time up to another, in rising order of slope. */
  List<Segment> segments(long least, long most) {
    TreeSet<Long> secants = new TreeSet<>();
    long step = Math.max(1, -Math.floorDiv(least - most, evenSecants));

    for (long idle = least; idle < most; idle += step) {
      secants.add(idle);
    }
    for (long idle : learned) {
      if (idle > least && idle <= most) {
        secants.add(Math.min(idle, most - 1));
      }
    }
    List<Segment> segments = new ArrayList<>();
    long reached = least;
    for (long secant : secants) {
      Long next = secants.higher(secant);
      long end = next == null ? most : lastTickOn(secant, next);
      segments.add(new Segment(end - reached, slope(secant)));
      if (next != null) {
        // The secants cross within a tick, and this piece leads from the one to the other.
        segments.add(new Segment(1, onSecant(next, end + 1) - onSecant(secant, end)));
        reached = end + 1;
      }
    }
    segments.removeIf(segment -> segment.width() == 0);
    return segments;
  }

  private long lastTickOn(long secant, long next) {
    double crossing = (at(secant) - onSecant(next, secant)) / (slope(next) - slope(secant));
    return secant + Math.max(0, Math.min(next - secant - 1, (long) crossing));
  }

  private double onSecant(long secant, long idle) {
    return at(secant) + slope(secant) * (idle - secant);
  }

  private double slope(long idle) {
    double low = at(idle);
    double high = at(idle + 1);
    boolean whole = high < EXACT_DOUBLES && low == Math.rint(low) && high == Math.rint(high);
    if (whole || high > 2 * low) {
      return high - low;
    }
    // The plain difference of two close numbers would lose most of its digits.
    return low * Math.expm1(power * Math.log1p(1 / (offset + idle)));
  }
}
