package org.taktline.solver.milp;

/** What a back end has proven when it returns. */
public enum MilpOutcome {
  /** No solution is better than the best one that it reported. Reaching a gap limit is not this. */
  OPTIMAL,
  /** The model has no solution. */
  INFEASIBLE,
  /** Neither: it was stopped, gave up, or cannot vouch for its arithmetic on this model. */
  UNDECIDED
}
