package org.taktline.core;

import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;

/** Small problems that are written out. */
public final class Problems {
  private Problems() {}

  /** Tasks 1 to 4 with the times 4, 3, 5 and 2, in which 1 precedes 2 and 3, and 3 precedes 4. */
  public static Problem.Builder four(Target target) {
    return Problem.builder(
        new Precedence(new int[][] {{}, {0}, {0}, {2}}), Workload.of(4, 3, 5, 2), target);
  }

  public static Candidate at(int... stations) {
    return Candidate.of(stations);
  }

  public static Restrictions.Group group(String label, int... tasks) {
    return new Restrictions.Group(label, tasks);
  }
}
