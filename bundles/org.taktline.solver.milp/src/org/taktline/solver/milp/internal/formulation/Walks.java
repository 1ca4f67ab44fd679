package org.taktline.solver.milp.internal.formulation;

import org.taktline.core.problem.Operators;

/**
 * The walking times as a model needs them.
 *
 * @param operators the times
 * @param cycle the longest cycle of interest
 */
record Walks(Operators operators, long cycle) {
  /** A walk that exceeds the cycle is out of the question, so its real length need not show. */
  long between(int from, int to) {
    return from == to ? 0 : Math.min(operators.walks()[from][to], cycle + 1);
  }
}
