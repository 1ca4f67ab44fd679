package org.taktline.solver.builtin.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.taktline.solver.builtin.instance.Followers;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.instance.LevelInstance;
import org.taktline.solver.builtin.instance.TaskGraph;

/** The eight priority rules for tasks of Campana and Moreira, with their tie-breaks. */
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
  int[][] rankings(LevelInstance instance, int[] deadlines) {
    long[] urgency = urgency(instance);
    long[] followers = isByTime() ? followers(instance) : new long[0];
    int[][] rankings = new int[instance.levels()][];
    for (int level = 0; level < rankings.length; level++) {
      long[] times = instance.times[level][0];
      Comparator<Integer> order =
          Comparator.<Integer>comparingInt(task -> deadlines[task])
              .thenComparingLong(task -> -urgency[task])
              .thenComparingLong(task -> isByTime() ? -followers[task] : times[task]);
      rankings[level] = Indices.sorted(instance.size(), order);
    }
    return rankings;
  }

  private boolean isByTime() {
    return compareTo(MIN_TIME_MAX) >= 0 && compareTo(MAX_TIME_MIN) <= 0;
  }

  private long[] urgency(LevelInstance instance) {
    TaskGraph graph = instance.line.graph();
    return switch (this) {
      case MAX_F -> followers(instance);
      case MAX_IF ->
          IntStream.range(0, graph.size())
              .mapToLong(task -> graph.successors(task).length)
              .toArray();
      case MIN_TIME_MAX -> Arrays.stream(times(instance, Math::max)).map(time -> -time).toArray();
      case MAX_TIME_MAX -> times(instance, Math::max);
      case MIN_TIME_MIN -> Arrays.stream(times(instance, Math::min)).map(time -> -time).toArray();
      case MAX_TIME_MIN -> times(instance, Math::min);
      case MAX_PW_MIN -> Followers.sums(graph, times(instance, Math::min));
      case MAX_PW_MAX -> Followers.sums(graph, times(instance, Math::max));
    };
  }

  private static long[] followers(LevelInstance instance) {
    return Followers.sums(
        instance.line.graph(), LongStream.generate(() -> 1).limit(instance.size()).toArray());
  }

  private static long[] times(LevelInstance instance, LongBinaryOperator extreme) {
    return IntStream.range(0, instance.size())
        .mapToLong(task -> instance.ableTimes(task).reduce(extreme).orElseThrow())
        .toArray();
  }
}
