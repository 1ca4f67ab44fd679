package org.taktline.solver.operators.internal;

import java.util.List;
import java.util.function.IntToLongFunction;
import org.taktline.core.Run;
import org.taktline.core.verify.Verifier;

/**
 * The tie-breaks of {@link org.taktline.core.verify.Score}, quickly from a crew. Lower is better.
 *
 * @param operators the largest distance of a working operator's time from their mean
 * @param walks the number of pairs of stations that share an operator
 * @param stations the sum of the distances of the manned stations' loads from their mean
 */
record Evenness(double operators, double walks, double stations) {
  /** What any balance beats. */
  static final Evenness WORST = new Evenness(Double.POSITIVE_INFINITY, 0, 0);

  /** That of the run's best balance, as the verifier has it. */
  static Evenness ofBest(Run run) {
    List<Double> ties = Verifier.score(run.problem(), run.best().orElseThrow()).tieBreaks();
    return new Evenness(ties.get(0), ties.get(1), ties.get(2));
  }

  /** Takes the operators' times apart from the crew, which may hold only estimates. */
  static Evenness of(Shop shop, Crew crew, IntToLongFunction timeOf) {
    int working = 0;
    long total = 0;
    long least = Long.MAX_VALUE;
    long most = 0;
    for (int operator = 0; operator < crew.operators(); operator++) {
      if (crew.stops(operator) > 0) {
        long time = timeOf.applyAsLong(operator);
        working++;
        total += time;
        least = Math.min(least, time);
        most = Math.max(most, time);
      }
    }
    double widest = Math.max((double) most * working - total, total - (double) least * working);
    return new Evenness(widest / Math.max(1, working), walks(crew), ofStations(shop, crew));
  }

  static int walks(Crew crew) {
    int walks = 0;
    for (int operator = 0; operator < crew.operators(); operator++) {
      walks += crew.stops(operator) * (crew.stops(operator) - 1) / 2;
    }
    return walks;
  }

  private static double ofStations(Shop shop, Crew crew) {
    int manned = 0;
    long total = 0;
    for (int station = 0; station < shop.stations(); station++) {
      if (!shop.robots()[station]) {
        manned++;
        total += crew.load(station);
      }
    }
    double sum = 0;
    for (int station = 0; station < shop.stations(); station++) {
      sum += shop.robots()[station] ? 0 : Math.abs((double) crew.load(station) * manned - total);
    }
    return sum / Math.max(1, manned);
  }

  boolean beats(Evenness other) {
    if (operators != other.operators) {
      return operators < other.operators;
    }
    return walks != other.walks ? walks < other.walks : stations < other.stations;
  }
}
