package org.taktline.core.internal;

import java.util.List;
import org.taktline.core.SolverFailureException;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Breach;
import org.taktline.core.verify.Loads;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Smoothness;
import org.taktline.core.verify.Verifier;

/** A verified balance with its score. */
record RatedBalance(Problem problem, Candidate candidate, Score score) {
  /**
   * Verifies and scores a solver's answer.
   *
   * @throws SolverFailureException if it breaks a rule
   */
  static RatedBalance of(Problem problem, Candidate candidate) {
    List<Breach> breaches = Verifier.check(problem, candidate);
    if (!breaches.isEmpty()) {
      throw new SolverFailureException(
          "it offered a balance in which " + breaches.get(0).message());
    }
    return new RatedBalance(problem, candidate, Verifier.score(problem, candidate));
  }

  /** Whether it is better than the other by the first so many criteria. */
  boolean beats(RatedBalance other, int criteria) {
    for (Criterion criterion : problem.criteria().subList(0, criteria)) {
      int order =
          criterion == Criterion.SMOOTHNESS
              ? smoothness().compareTo(other.smoothness())
              : Double.compare(score.of(problem, criterion), other.score.of(problem, criterion));
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  private Smoothness smoothness() {
    return Smoothness.of(problem, new Loads(problem, candidate));
  }
}
