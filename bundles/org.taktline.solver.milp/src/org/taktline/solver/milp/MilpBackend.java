package org.taktline.solver.milp;

import java.util.Optional;

/**
 * Solves linear models. Contribute one to the extension point {@code
 * org.taktline.solver.milp.milpBackends}. An instance may get several calls at once, so it keeps no
 * state of a solve in its fields.
 */
public interface MilpBackend {
  /**
   * Minimises a model, reporting each improved solution to the run as it is found.
   *
   * <p>Solutions are verified by the caller, but proofs and bounds are believed.
   */
  MilpOutcome solve(LinearModel model, MilpRun run);

  /**
   * Says why the back end cannot run here and how to mend that, or nothing if it can. Listing the
   * solvers calls this, so it should be quick.
   */
  default Optional<String> whyUnavailable() {
    return Optional.empty();
  }

  /**
   * Tells whether the back end gains from {@link LinearModel#hints()}. If so, its models admit the
   * best known balance and hint at it. If not, they admit only better ones, and are smaller for it.
   */
  default boolean usesHints() {
    return false;
  }

  /** Returns the most variables and terms that a model for this back end may have. */
  default int maxModelSize() {
    return 1_000_000;
  }
}
