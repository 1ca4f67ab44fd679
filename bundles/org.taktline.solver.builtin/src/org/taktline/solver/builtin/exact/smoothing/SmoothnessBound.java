package org.taktline.solver.builtin.exact.smoothing;

import org.taktline.core.problem.Problem;
import org.taktline.core.support.Limits;
import org.taktline.core.verify.Smoothness;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.instance.TaskSets;

/**
 * The least smoothness of open tasks on open stations. The cost is convex, so even loads are best,
 * but long tasks force some stations above the rest. Not for use by several threads.
 */
final class SmoothnessBound {
  private final long[] times;
  private final Limits limits;
  private final double power;
  private final double reference;

  /** Every load is a multiple of this. */
  private final long grain;

  private final int[] longestFirst;

  /** The sums of the 0, 1, 2 and so on longest open tasks. */
  private final long[] longest;

  /** The least work on the 0, 1, 2 and so on fullest stations, and the corners of its hull. */
  private final long[] fullest;

  private final int[] corners;

  SmoothnessBound(Problem problem, long[] times, Limits limits) {
    this.times = times;
    this.limits = limits;
    power = problem.smoothing().orElseThrow().power();
    reference = limits.smoothedFrom(problem);
    grain = ContractedInstance.grain(times);
    longestFirst = Indices.sorted(times.length, Indices.falling(times));
    longest = new long[times.length + 1];
    fullest = new long[times.length + 1];
    corners = new int[times.length + 1];
  }

  /** What one station with this load adds; infinite above the cycle. */
  double ofLoad(long load) {
    if (load > limits.cycle()) {
      return Double.POSITIVE_INFINITY;
    }
    double idle = reference - load;
    return power == 2 ? idle * idle : Math.pow(idle, power);
  }

  /** The smoothness of work that is spread as evenly as the grain allows. */
  double ofEvenSpread(long work, int stations) {
    if (stations == 0 || work < 0) {
      return work == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    long lower = evenLoad(work, stations);
    long raised = (work - lower * stations) / grain;
    double sum = (stations - raised) * ofLoad(lower);
    return raised == 0 ? sum : sum + raised * ofLoad(lower + grain);
  }

  /** The lower of the two loads of an even spread. */
  long evenLoad(long work, int stations) {
    return work / grain / stations * grain;
  }

  /**
   * The load furthest from the even one, towards {@code extreme}, that the next station may have if
   * it and an even spread of the rest are to cost less than the allowance.
   */
  long furthestLoad(long work, int stations, double allowance, long extreme) {
    long inside = evenLoad(work, stations) / grain;
    long outside = extreme / grain + (extreme / grain > inside ? 1 : -1);
    while (Math.abs(outside - inside) > 1) {
      long middle = (inside + outside) / 2;
      long load = middle * grain;
      if (ofLoad(load) + ofEvenSpread(work - load, stations - 1) < allowance) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside * grain;
  }

  /**
   * The bound for the tasks that are not done. Of the a × r + b longest tasks on r stations, some b
   * stations hold b × (a + 1), which gives a least sum for the b fullest. The evenest loads with
   * those sums are the slopes of their upper hull, and any convex cost is least there.
   */
  double of(long[] done, int stations) {
    int top = findHull(done, stations);
    double sum = ofEvenSpread(0, stations - corners[top]);
    for (; top > 0; top--) {
      int from = corners[top - 1];
      sum += ofEvenSpread(fullest[corners[top]] - fullest[from], corners[top] - from);
    }
    return stations == 0 && longest[1] > 0 ? Double.POSITIVE_INFINITY : sum;
  }

  /** The same for the whole line, in a form that compares exactly. */
  Smoothness ofLine() {
    long[] loads = new long[limits.stations()];
    for (int top = findHull(TaskSets.empty(times.length), loads.length); top > 0; top--) {
      long work = fullest[corners[top]] - fullest[corners[top - 1]];
      for (int station = corners[top - 1]; station < corners[top]; station++) {
        loads[station] = evenLoad(work, corners[top] - station);
        work -= loads[station];
      }
    }
    return ofLoads(loads);
  }

  Smoothness ofLoads(long[] loads) {
    return new Smoothness(reference, power, loads);
  }

  /** Fills in the corners, and gives the index of the last. */
  private int findHull(long[] done, int stations) {
    int open = 0;
    longest[1] = 0;
    for (int task : longestFirst) {
      if (!TaskSets.contains(done, task)) {
        longest[open + 1] = longest[open] + times[task];
        open++;
      }
    }
    int busy = Math.min(stations, open);
    int top = 0;
    for (int count = 1; count <= busy; count++) {
      fullest[count] = count == busy ? longest[open] : leastOnFullest(count, busy, open);
      while (top > 0 && isUnderChord(corners[top - 1], corners[top], count)) {
        top--;
      }
      corners[++top] = count;
    }
    return top;
  }

  private long leastOnFullest(int count, int stations, int open) {
    long least = 0;
    for (int among = count, held = count; among <= open; among += stations, held += count) {
      least = Math.max(least, longest[among] - longest[among - held]);
    }
    return least;
  }

  /** The products may take more than 64 bits. */
  private boolean isUnderChord(int left, int middle, int right) {
    long first = fullest[middle] - fullest[left];
    long second = fullest[right] - fullest[middle];
    long high = Math.multiplyHigh(first, right - middle) - Math.multiplyHigh(second, middle - left);
    return high == 0
        ? Long.compareUnsigned(first * (right - middle), second * (middle - left)) <= 0
        : high < 0;
  }
}
