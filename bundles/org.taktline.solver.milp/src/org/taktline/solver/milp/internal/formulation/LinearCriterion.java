package org.taktline.solver.milp.internal.formulation;

import java.util.Optional;
import org.taktline.solver.milp.Sum;

/**
 * An objective or a tie-break as a model holds it.
 *
 * @param sum its value, times the divisor
 * @param divisor what keeps a mean whole
 */
record LinearCriterion(Sum sum, long divisor) {
  static Optional<LinearCriterion> of(Sum sum) {
    return Optional.of(new LinearCriterion(sum, 1));
  }
}
