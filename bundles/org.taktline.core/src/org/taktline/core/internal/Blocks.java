package org.taktline.core.internal;

import java.util.Arrays;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Workload;

/**
 * One workload relaxed to bin packing: each task at its quickest level, with the tasks of a
 * together group as one block, and divisible tasks as work that can go anywhere.
 */
final class Blocks {
  private final long total;

  /** The sums of the longest 0, 1, 2 and so on blocks. */
  private final long[] longest;

  Blocks(Problem problem, Workload workload) {
    long[] sizes = workload.quickestTimes();
    total = Arrays.stream(sizes).sum();
    for (int task = 0; task < workload.partTimes().length; task++) {
      if (workload.partTimes()[task].length > 0) {
        sizes[task] = 0;
      }
    }
    for (Restrictions.Group group : problem.restrictions().together()) {
      int[] tasks = group.tasks();
      for (int i = 1; i < tasks.length; i++) {
        sizes[tasks[0]] += sizes[tasks[i]];
        sizes[tasks[i]] = 0;
      }
    }
    Arrays.sort(sizes);
    longest = new long[sizes.length + 1];
    for (int i = 0; i < sizes.length; i++) {
      longest[i + 1] = longest[i] + sizes[sizes.length - 1 - i];
    }
  }

  long largest() {
    return longest[1];
  }

  /** Of the k × m + 1 longest blocks, some station of m has k + 1. */
  long cycleFor(int stations) {
    long bound = SimpleBounds.quotientUp(total, stations);
    for (int k = 0; (long) k * stations + 1 < longest.length; k++) {
      int considered = k * stations + 1;
      bound = Math.max(bound, longest[considered] - longest[considered - k - 1]);
    }
    return bound;
  }

  /** The fewest stations that {@link #cycleFor} does not rule out. The largest block must fit. */
  long stationsFor(long cycle) {
    long stations = Math.max(1, SimpleBounds.quotientUp(total, cycle));
    while (stations < longest.length && cycleFor((int) stations) > cycle) {
      stations++;
    }
    return stations;
  }
}
