package org.taktline.solver.heuristics.internal;

import java.util.BitSet;
import org.taktline.solver.loads.Zoning;

/** Keeps out of a station what would overload a product or meet a task of its apart group. */
final class SideLimits {
  private final Zoning zoning;
  private final long[][] workloads;
  private final long[] loads;
  private final BitSet groups = new BitSet();

  SideLimits(Zoning zoning, long[][] workloads) {
    this.zoning = zoning;
    this.workloads = workloads;
    loads = new long[workloads.length];
  }

  boolean admit(int task, long cycle) {
    boolean fits = true;
    for (int product = 1; product < loads.length; product++) {
      fits &= workloads[product][task] <= cycle - loads[product];
    }
    for (int group : zoning.apartGroups(task)) {
      fits &= !groups.get(group);
    }
    return fits;
  }

  void set(int task, boolean present) {
    for (int product = 1; product < loads.length; product++) {
      loads[product] += (present ? 1 : -1) * workloads[product][task];
    }
    for (int group : zoning.apartGroups(task)) {
      groups.set(group, present);
    }
  }
}
