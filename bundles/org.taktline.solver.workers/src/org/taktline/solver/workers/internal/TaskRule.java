package org.taktline.solver.workers.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.taktline.solver.heuristics.local.Followers;
import org.taktline.solver.loads.TaskGraph;

/** The eight priority rules for tasks from the paper on worker levels, with their tie-breaks. */
enum TaskRule {
  MAX_F,
  MAX_IF,
  MIN_TIME_MAX,
  MAX_TIME_MAX,
  MIN_TIME_MIN,
  MAX_TIME_MIN,
  MAX_PW_MIN,
  MAX_PW_MAX;

  /** For each level, all tasks, the most urgent first. A pin's deadline comes before the rule. */
  int[][] rankings(StaffedLine staffed, int[] deadlines) {
    long[] urgency = urgency(staffed);
    long[] followers = isByTime() ? followers(staffed) : new long[0];
    int[][] rankings = new int[staffed.levels()][];
    for (int level = 0; level < rankings.length; level++) {
      long[] times = staffed.times[level][0];
      Comparator<Integer> order =
          Comparator.<Integer>comparingInt(task -> deadlines[task])
              .thenComparingLong(task -> -urgency[task])
              .thenComparingLong(task -> isByTime() ? -followers[task] : times[task]);
      rankings[level] =
          IntStream.range(0, staffed.size())
              .boxed()
              .sorted(order)
              .mapToInt(Integer::intValue)
              .toArray();
    }
    return rankings;
  }

  private boolean isByTime() {
    return compareTo(MIN_TIME_MAX) >= 0 && compareTo(MAX_TIME_MIN) <= 0;
  }

  private long[] urgency(StaffedLine staffed) {
    TaskGraph graph = staffed.line.graph();
    return switch (this) {
      case MAX_F -> followers(staffed);
      case MAX_IF ->
          IntStream.range(0, graph.size())
              .mapToLong(task -> graph.successors(task).length)
              .toArray();
      case MIN_TIME_MAX -> Arrays.stream(times(staffed, Math::max)).map(time -> -time).toArray();
      case MAX_TIME_MAX -> times(staffed, Math::max);
      case MIN_TIME_MIN -> Arrays.stream(times(staffed, Math::min)).map(time -> -time).toArray();
      case MAX_TIME_MIN -> times(staffed, Math::min);
      case MAX_PW_MIN -> Followers.sums(graph, times(staffed, Math::min));
      case MAX_PW_MAX -> Followers.sums(graph, times(staffed, Math::max));
    };
  }

  private static long[] followers(StaffedLine staffed) {
    return Followers.sums(
        staffed.line.graph(), LongStream.generate(() -> 1).limit(staffed.size()).toArray());
  }

  private static long[] times(StaffedLine staffed, LongBinaryOperator extreme) {
    return IntStream.range(0, staffed.size())
        .mapToLong(
            task ->
                staffed
                    .ableLevels(task)
                    .mapToLong(level -> staffed.times[level][0][task])
                    .reduce(extreme)
                    .orElseThrow())
        .toArray();
  }
}
