package org.taktline.solver.builtin.exact.classic;

/**
 * What a pass found out.
 *
 * @param stations each task's station if there is a balance, else empty
 * @param exactDepth how many stations were filled before the first state was lost
 * @param steps the effort
 */
record PassResult(PassResult.Verdict verdict, int[] stations, int exactDepth, long steps) {
  /** How the feasibility problem stands. */
  enum Verdict {
    BALANCE,
    IMPOSSIBLE,
    OPEN,

    /** Still open, and a wider pass would not fit in memory. */
    OUT_OF_ROOM
  }

  static PassResult without(Verdict verdict, int exactDepth, long steps) {
    return new PassResult(verdict, new int[0], exactDepth, steps);
  }

  PassResult costing(long allSteps) {
    return new PassResult(verdict, stations, exactDepth, allSteps);
  }
}
