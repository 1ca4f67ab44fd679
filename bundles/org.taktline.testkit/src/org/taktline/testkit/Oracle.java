package org.taktline.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.taktline.core.Outcome;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;

/** Holds a solver's outcome against full enumeration. */
public final class Oracle {
  private static final double TOLERANCE = 1e-7;

  private Oracle() {}

  /** Fails if the outcome claims anything that is not so. The context goes into the message. */
  public static void assertHonest(Problem problem, Outcome outcome, String context) {
    assertHonest(problem, outcome, Enumeration.best(problem), context);
  }

  /** Fails unless the outcome is honest, and proves the optimum or that there is no balance. */
  public static void assertProven(Problem problem, Outcome outcome, String context) {
    Optional<Score> truth = Enumeration.best(problem);
    assertHonest(problem, outcome, truth, context);
    Outcome.Status expected =
        truth.isPresent() ? Outcome.Status.OPTIMAL : Outcome.Status.INFEASIBLE;
    assertEquals(expected, outcome.status(), context + ": " + outcome + " against " + truth);
  }

  private static void assertHonest(
      Problem problem, Outcome outcome, Optional<Score> truth, String context) {
    String report = context + ": " + outcome + " against " + truth;
    assertFalse(
        outcome.warnings().stream().anyMatch(warning -> warning.contains(" failed: ")), report);
    if (truth.isEmpty()) {
      assertTrue(outcome.best().isEmpty(), report);
      return;
    }
    double optimum = truth.get().objective();
    double slack = problem.target().objective().isWhole() ? 0 : TOLERANCE * Math.max(1, optimum);
    assertNotEquals(Outcome.Status.INFEASIBLE, outcome.status(), report);
    assertTrue(outcome.bound() <= optimum + slack, "the bound is too high; " + report);
    assertTrue(
        outcome.objective() >= optimum - slack, "the enumeration missed a balance; " + report);
    if (outcome.tieBreakProven()) {
      List<Double> reached = Verifier.score(problem, outcome.best().orElseThrow()).tieBreaks();
      // The count of divided tasks is a preference that no proof covers.
      for (int i = 0; i < (problem.has(Feature.DIVISION) ? 1 : reached.size()); i++) {
        double best = truth.get().tieBreaks().get(i);
        assertEquals(
            best, reached.get(i), TOLERANCE * Math.max(1, best), "tie-break " + i + "; " + report);
      }
    }
  }
}
