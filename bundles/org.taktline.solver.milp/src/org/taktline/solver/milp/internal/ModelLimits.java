package org.taktline.solver.milp.internal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.taktline.core.Run;
import org.taktline.solver.milp.ModelTooLargeException;

/** Turns a model that cannot be finished into a warning, so that the best balance so far stands. */
final class ModelLimits {
  private ModelLimits() {}

  /** The result of some work on models, or nothing if one is too large or the run stops first. */
  static <T> Optional<T> unlessExceeded(Run run, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (ModelTooLargeException e) {
      run.warn(e.getMessage() + ", so it was not solved");
    } catch (ArithmeticException e) {
      run.warn("the linear model needs numbers beyond 64 bits, so it was not solved");
    } catch (CancellationException e) {
      return Optional.empty();
    }
    return Optional.empty();
  }
}
