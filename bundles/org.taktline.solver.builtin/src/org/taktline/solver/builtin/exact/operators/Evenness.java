package org.taktline.solver.builtin.exact.operators;

import java.util.function.IntToLongFunction;
import org.taktline.core.Run;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.builtin.instance.Spread;

/**
 * The operators' three tie-breaks, in the middle of a search. Lower is better.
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
    Problem problem = run.problem();
    Score score = Verifier.score(problem, run.best().orElseThrow());
    return new Evenness(
        score.of(problem, Criterion.OPERATOR_SPREAD),
        score.of(problem, Criterion.WALKS),
        score.of(problem, Criterion.STATION_SPREAD));
  }

  /** Takes the operators' times separately, as the search may hold only estimates. */
  static Evenness of(OperatorInstance instance, OperatorTimes times, IntToLongFunction timeOf) {
    return new Evenness(
        Spread.largest(
            times.operators(),
            operator -> times.stops(operator) > 0 ? timeOf.applyAsLong(operator) : -1),
        walks(times),
        Spread.total(
            instance.stations(), station -> instance.robots()[station] ? -1 : times.load(station)));
  }

  static int walks(OperatorTimes times) {
    int walks = 0;
    for (int operator = 0; operator < times.operators(); operator++) {
      walks += times.stops(operator) * (times.stops(operator) - 1) / 2;
    }
    return walks;
  }

  boolean beats(Evenness other) {
    if (operators != other.operators) {
      return operators < other.operators;
    }
    return walks != other.walks ? walks < other.walks : stations < other.stations;
  }
}
