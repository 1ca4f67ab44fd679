package org.taktline.solver.milp;

/** A back end's link to its caller during one solve. Any thread may call any method. */
public interface MilpRun {
  /** Tells whether to return now. It is cheap, and once true it stays true. */
  boolean shouldStop();

  /** Returns the seconds until {@link #shouldStop()} turns true, unless a cancel comes first. */
  double secondsLeft();

  /** Returns the most threads to use, at least 1. */
  int threads();

  /** Returns the seed for all random choices. */
  long seed();

  /** Reports a solution: each variable's value, rounded to the nearest whole number, by index. */
  void solution(long[] values);

  /** Reports that no solution has an objective below the given one. */
  void bound(double objective);
}
