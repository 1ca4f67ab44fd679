package org.taktline.solver.search.internal;

/**
 * What a pass found out.
 *
 * @param stations each task's station if there is a balance, else empty
 * @param exactDepth how many stations were filled before the first state was lost
 * @param steps the effort
 */
record Answer(Answer.Verdict verdict, int[] stations, int exactDepth, long steps) {
  /** The answer to the question. */
  enum Verdict {
    BALANCE,
    IMPOSSIBLE,
    OPEN,

    /** Still open, and a wider pass would not fit in memory. */
    OUT_OF_ROOM
  }

  static Answer without(Verdict verdict, int exactDepth, long steps) {
    return new Answer(verdict, new int[0], exactDepth, steps);
  }

  Answer costing(long allSteps) {
    return new Answer(verdict, stations, exactDepth, allSteps);
  }
}
