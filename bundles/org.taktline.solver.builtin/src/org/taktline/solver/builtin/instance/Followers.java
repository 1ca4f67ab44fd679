package org.taktline.solver.builtin.instance;

/** Adds up values over what follows each task, without the room of a transitive closure. */
public final class Followers {
  /** The most pairs of tasks to look at. Up to its square root in tasks, the sums are exact. */
  private static final int PAIR_LIMIT = 1 << 24;

  private Followers() {}

  /**
   * Each task's value plus those of all its followers. On a large line this is an estimate, in
   * which one task stands for a run of its neighbours in precedence order.
   */
  public static long[] sums(TaskGraph graph, long[] values) {
    int tasks = graph.size();
    int samples = Math.max(Long.SIZE, PAIR_LIMIT / tasks);
    int stride = (tasks + samples - 1) / samples;
    long[] sums = stride == 1 ? values.clone() : longestPaths(graph, values);
    for (int first = 0; first < tasks; first += Long.SIZE * stride) {
      addSamples(graph, values, first, stride, sums);
    }
    return sums;
  }

  /** Adds 64 samples to the sums of the tasks that they follow, with one bit for each. */
  private static void addSamples(
      TaskGraph graph, long[] values, int first, int stride, long[] sums) {
    int[] order = graph.order();
    int end = Math.min(order.length, first + Long.SIZE * stride);
    long[] sampleValues = new long[Long.SIZE];
    long[] reached = new long[order.length];
    long all = 0;
    for (int place = first; place < end; place++) {
      int sample = (place - first) / stride;
      sampleValues[sample] += values[order[place]];
      all += values[order[place]];
      reached[order[first + sample * stride]] = 1L << sample;
    }
    for (int place = end - 1; place >= 0; place--) {
      int task = order[place];
      long following = 0;
      for (int next : graph.successors(task)) {
        following |= reached[next];
      }
      reached[task] |= following;
      sums[task] +=
          Long.bitCount(following) <= Long.SIZE / 2
              ? sum(sampleValues, following)
              : all - sum(sampleValues, ~following);
    }
  }

  private static long sum(long[] values, long chosen) {
    long sum = 0;
    for (long bits = chosen; bits != 0; bits &= bits - 1) {
      sum += values[Long.numberOfTrailingZeros(bits)];
    }
    return sum;
  }

  /** The greatest sum along a chain that starts with each task. */
  public static long[] longestPaths(TaskGraph graph, long[] values) {
    long[] longest = new long[values.length];
    for (int task : graph.reversed().order()) {
      for (int next : graph.successors(task)) {
        longest[task] = Math.max(longest[task], longest[next]);
      }
      longest[task] += values[task];
    }
    return longest;
  }
}
