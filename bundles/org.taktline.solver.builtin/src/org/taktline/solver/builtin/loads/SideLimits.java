package org.taktline.solver.builtin.loads;

import org.taktline.solver.builtin.instance.Zoning;

/** What limits a load besides its time: the further workloads, and tasks that must stay apart. */
public final class SideLimits {
  private final Zoning zoning;
  private final long[][] workloads;
  private final long[] used;
  private final boolean[] groupPresent;

  /** Starts with an empty load. The first workload is left to the caller. */
  public SideLimits(Zoning zoning, long[][] workloads) {
    this.zoning = zoning;
    this.workloads = workloads;
    used = new long[workloads.length];
    groupPresent = new boolean[zoning.groupCount()];
  }

  boolean exist() {
    return workloads.length > 1 || groupPresent.length > 0;
  }

  boolean concern(int task) {
    return workloads.length > 1 || zoning.apartGroups(task).length > 0;
  }

  /** Tells whether the task may join the load. */
  public boolean admit(int task, long capacity) {
    for (int group : zoning.apartGroups(task)) {
      if (groupPresent[group]) {
        return false;
      }
    }
    for (int workload = 1; workload < workloads.length; workload++) {
      if (used[workload] + workloads[workload][task] > capacity) {
        return false;
      }
    }
    return true;
  }

  /** Adds a task to the load, or takes it out again. */
  public void set(int task, boolean present) {
    for (int group : zoning.apartGroups(task)) {
      groupPresent[group] = present;
    }
    for (int workload = 1; workload < workloads.length; workload++) {
      used[workload] += present ? workloads[workload][task] : -workloads[workload][task];
    }
  }
}
