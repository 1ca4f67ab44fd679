package org.taktline.solver.milp.internal.formulation;

import org.taktline.solver.milp.Sum;

/**
 * A station's load or an operator's time, as smoothing sees it.
 *
 * @param counts 1 if it counts, and otherwise 0, as the time then is
 */
record PersonTime(Sum time, Sum counts) {}
