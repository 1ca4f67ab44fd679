package org.taktline.engine.internal.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Scale;
import org.taktline.core.verify.Loads;
import org.taktline.core.verify.Pacing;

/** A candidate with its loads and cycle times, in ticks: what all annotations are made from. */
final class Measured {
  private final BalanceDraft draft;
  private final Candidate candidate;
  private final Loads loads;
  private final Optional<Pacing> pacing;
  private final double realCycle;

  Measured(BalanceDraft draft, Candidate candidate) {
    this.draft = draft;
    this.candidate = candidate;
    loads = new Loads(draft.problem(), candidate);
    pacing =
        draft.problem().uncertainty().map(uncertainty -> Pacing.of(draft.problem(), candidate));
    realCycle = pacing.map(Pacing::pace).orElse((double) loads.slowest());
  }

  BalanceDraft draft() {
    return draft;
  }

  Candidate candidate() {
    return candidate;
  }

  Loads loads() {
    return loads;
  }

  Optional<Pacing> pacing() {
    return pacing;
  }

  /** The slowest station or operator, or the chosen pace. */
  double realCycle() {
    return realCycle;
  }

  /** The given cycle time, or else the real one. */
  double referenceCycle() {
    return draft.problem().target().hasCycle() ? draft.problem().exactCycle() : realCycle();
  }

  /** An operator's work and walking when the stations have these loads. */
  static long time(Loads.Round round, long[] stationLoads) {
    return round.walking()
        + Arrays.stream(round.stations()).mapToLong(station -> stationLoads[station]).sum();
  }

  /**
   * The times of those who count against the cycle: the stations, or else the operators and robots.
   */
  long[] busyTimes(long[] stationLoads) {
    if (!draft.problem().has(Feature.OPERATORS)) {
      return stationLoads;
    }
    LongStream robots =
        IntStream.range(0, stationLoads.length)
            .filter(
                station -> loads.isBusy(station) && draft.compilation().robots().contains(station))
            .mapToLong(station -> stationLoads[station]);
    return LongStream.concat(
            loads.rounds().stream().mapToLong(round -> time(round, stationLoads)), robots)
        .toArray();
  }

  /**
   * The share of the reference cycle that these times fill. A line with no work is fully efficient.
   */
  double efficiency(long[] busyTimes) {
    double available = referenceCycle() * busyTimes.length;
    return available == 0 ? 1 : Arrays.stream(busyTimes).sum() / available;
  }

  /** What these times leave of the reference cycle. */
  BigDecimal idleTime(long... busyTimes) {
    // From the user's own takt, which as a number of ticks may not be exact.
    BigDecimal takt = draft.balance().getTakt();
    if (takt == null) {
      return draft.time(referenceCycle() * busyTimes.length - Arrays.stream(busyTimes).sum());
    }
    return plain(
        takt.multiply(BigDecimal.valueOf(busyTimes.length))
            .subtract(draft.time(Arrays.stream(busyTimes).sum())));
  }

  /**
   * The units that the goal's shift makes at a cycle time; none without a shift, or at a cycle of
   * 0.
   */
  @Nullable
  Long capacity(double cycleTicks) {
    BigDecimal shift = draft.goal().getShift();
    if (shift == null || cycleTicks <= 0) {
      return null;
    }
    Scale tick = draft.problem().tick();
    return whole(
        shift.multiply(new BigDecimal(tick.denominator())),
        BigDecimal.valueOf(cycleTicks).multiply(new BigDecimal(tick.numerator())));
  }

  static Long whole(BigDecimal dividend, BigDecimal divisor) {
    return dividend
        .divide(divisor, 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValue();
  }

  /** At most 15 digits, with no trailing zeros and no exponent above 0. */
  static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.round(new MathContext(15)).stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
