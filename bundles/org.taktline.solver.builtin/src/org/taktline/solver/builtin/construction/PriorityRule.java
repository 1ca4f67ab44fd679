package org.taktline.solver.builtin.construction;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.RefusalException;
import org.taktline.solver.builtin.instance.Followers;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.instance.TaskGraph;

/** The common static priority rules, as compared by Talbot, Patterson and Gehrlein (1986). */
enum PriorityRule {
  /** The task's time plus that of all its followers: Helgeson and Birnie (1961). */
  POSITIONAL_WEIGHT,
  /** The task's time. */
  LONGEST_TIME,
  /** The number of direct and indirect successors. */
  MOST_FOLLOWERS,
  /** The number of direct successors. */
  MOST_SUCCESSORS,
  /** The mean time of the task and its followers. */
  AVERAGE_WEIGHT,
  /** The time of the longest chain that starts with the task. */
  LONGEST_PATH;

  /** The rule that a user's setting names. */
  static PriorityRule named(String name) {
    return Stream.of(values())
        .filter(rule -> rule.label().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new RefusalException(
                    "there is no priority rule '%s'; choose from %s".formatted(name, labels())));
  }

  static String labels() {
    return Stream.of(values()).map(PriorityRule::label).collect(Collectors.joining(", "));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** All tasks, the most urgent first. Ties go to the longer task. */
  int[] rank(TaskGraph graph, long[] times) {
    long[] urgency = urgency(graph, times);
    return Indices.sorted(
        graph.order(), Indices.falling(urgency).thenComparing(Indices.falling(times)));
  }

  private long[] urgency(TaskGraph graph, long[] times) {
    IntStream tasks = IntStream.range(0, times.length);
    return switch (this) {
      case POSITIONAL_WEIGHT -> Followers.sums(graph, times);
      case LONGEST_TIME -> times;
      case MOST_FOLLOWERS -> Followers.sums(graph, tasks.mapToLong(task -> 1).toArray());
      case MOST_SUCCESSORS -> tasks.mapToLong(task -> graph.successors(task).length).toArray();
      case AVERAGE_WEIGHT -> {
        long[] weights = POSITIONAL_WEIGHT.urgency(graph, times);
        long[] counts = MOST_FOLLOWERS.urgency(graph, times);
        // The bits of doubles that are not negative rise as their values do.
        yield tasks
            .mapToLong(task -> Double.doubleToLongBits((double) weights[task] / counts[task]))
            .toArray();
      }
      case LONGEST_PATH -> Followers.longestPaths(graph, times);
    };
  }
}
