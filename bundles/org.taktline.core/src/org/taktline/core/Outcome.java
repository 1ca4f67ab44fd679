package org.taktline.core;

import java.util.List;
import java.util.Optional;
import org.taktline.core.problem.Candidate;

/**
 * What a run has found and proven.
 *
 * @param status what is known
 * @param best the best balance, verified
 * @param objective its objective, or infinity
 * @param bound a proven lower bound on the objective
 * @param tieBreakProven whether the problem has tie-breaks, and the balance is proven best in all
 * @param reason why there is no balance; empty if there is one
 * @param solver the solver's id; for {@code auto}, that of the last solver that it ran
 * @param warnings what went wrong without spoiling the result
 */
public record Outcome(
    Outcome.Status status,
    Optional<Candidate> best,
    double objective,
    double bound,
    boolean tieBreakProven,
    String reason,
    String solver,
    List<String> warnings) {
  /** What is known of a problem. */
  public enum Status {
    /** The objective is proven, and with smoothing the criteria up to the smoothness too. */
    OPTIMAL,
    /** There is a balance. */
    FEASIBLE,
    /** It is proven that there is none. */
    INFEASIBLE,
    /** None was found. */
    UNKNOWN
  }

  /** The same with another reason. */
  public Outcome because(String otherReason) {
    return new Outcome(
        status, best, objective, bound, tieBreakProven, otherReason, solver, warnings);
  }
}
