package org.taktline.solver.milp.internal.formulation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Loads;

/** The smoothing model for a file, which has no later rounds in which to refine its pieces. */
public final class ExportedSmoothing {
  /** The most idle times at which the model is made exact. */
  private static final int MOST_IDLE_TIMES = 2_048;

  private ExportedSmoothing() {}

  /**
   * Makes a subproblem's costs exact at every idle time that can occur, if those are few enough.
   *
   * @return false if they are not; the costs are then exact at the best balance, and never too high
   */
  public static boolean prepare(StageContext context, Subproblem subproblem) {
    Problem problem = context.problem();
    long cycle = subproblem.limits(context).cycle();
    Set<Long> loads = new HashSet<>(Set.of(0L));
    boolean plain = problem.combination().isEmpty();
    for (int task = 0;
        plain && task < problem.taskCount() && loads.size() <= MOST_IDLE_TIMES;
        task++) {
      long time = problem.times()[task];
      loads.addAll(loads.stream().map(load -> load + time).filter(load -> load <= cycle).toList());
    }
    boolean few = plain && loads.size() <= MOST_IDLE_TIMES;
    long[] times =
        few
            ? loads.stream().mapToLong(Long::longValue).toArray()
            : new Loads(problem, context.best().orElseThrow()).smoothedTimes();
    Arrays.stream(times).forEach(time -> subproblem.knownIdleTimes.add(cycle - time));
    subproblem.secants = few ? 1 : MOST_IDLE_TIMES;
    double longestIdle =
        Math.pow(
            context.bestValue(Criterion.SMOOTHNESS), 1 / problem.smoothing().orElseThrow().power());
    return few || Math.min(cycle, longestIdle + 1) <= MOST_IDLE_TIMES;
  }
}
