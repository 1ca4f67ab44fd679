package org.taktline.solver.milp.internal.formulation;

import org.taktline.solver.milp.Sum;

/**
 * An objective or a tie-break as a model holds it.
 *
 * @param sum its value, times the divisor
 * @param divisor what keeps a mean whole
 */
record Criterion(Sum sum, long divisor) {
  Criterion(Sum sum) {
    this(sum, 1);
  }
}
