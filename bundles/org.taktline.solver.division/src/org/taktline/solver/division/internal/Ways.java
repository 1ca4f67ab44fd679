package org.taktline.solver.division.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.taktline.core.problem.Division;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;
import org.taktline.solver.loads.PackingBounds;
import org.taktline.solver.loads.Weighting;

/**
 * The ways in which each task can be done: whole, or as a set of its parts that adds up and fits.
 */
final class Ways {
  /**
   * One way to do a task.
   *
   * @param parts its parts, or just {@link Piece#WHOLE}
   * @param penalty their penalties together
   */
  record Way(int[] parts, long penalty) {}

  private final Problem problem;
  private final Division division;
  private final List<List<Way>> byTask;

  Ways(Problem problem) {
    this.problem = problem;
    division = problem.division().orElseThrow();
    byTask = IntStream.range(0, problem.taskCount()).mapToObj(this::find).toList();
  }

  /** The task's ways, by rising penalty, and so the whole task first if it fits. */
  List<Way> of(int task) {
    return byTask.get(task);
  }

  private List<Way> find(int task) {
    List<Way> ways = new ArrayList<>();
    if (fits(task, Piece.WHOLE)) {
      ways.add(new Way(new int[] {Piece.WHOLE}, 0));
    }
    Set<List<String>> seen = new HashSet<>();
    for (int subset = 1; subset < 1 << division.partCount(task); subset++) {
      int[] parts = BitSet.valueOf(new long[] {subset}).stream().toArray();
      if (sum(division.shares()[task], parts) == problem.times()[task]
          && Arrays.stream(parts).allMatch(part -> fits(task, part))
          && seen.add(
              Arrays.stream(parts).mapToObj(part -> likeness(task, part)).sorted().toList())) {
        ways.add(new Way(parts, sum(division.penalties()[task], parts)));
      }
    }
    ways.sort(Comparator.comparingLong(Way::penalty));
    return ways;
  }

  /** The same for parts that can take each other's place. */
  private String likeness(int task, int part) {
    return division.penalties()[task][part]
        + " "
        + problem.workloads().stream().map(workload -> workload.time(task, part, 0)).toList();
  }

  private boolean fits(int task, int part) {
    return problem.workloads().stream()
        .allMatch(workload -> workload.time(task, part, 0) <= problem.target().cycle());
  }

  private static long sum(long[] values, int[] chosen) {
    return Arrays.stream(chosen).mapToLong(index -> values[index]).sum();
  }

  /**
   * A bound on the stations at a cycle time. Under a dual feasible function, each task weighs at
   * least what its lightest way does.
   */
  long stationBound(long cycle) {
    Workload mean = problem.workloads().get(0);
    long[] pieces =
        IntStream.range(0, byTask.size())
            .boxed()
            .flatMapToLong(
                task ->
                    of(task).stream()
                        .flatMapToInt(way -> Arrays.stream(way.parts()))
                        .mapToLong(part -> mean.time(task, part, 0)))
            .toArray();
    long bound = 0;
    for (Weighting weighting : PackingBounds.strongest(pieces, cycle, Integer.MAX_VALUE)) {
      long total = 0;
      int next = 0;
      for (List<Way> ways : byTask) {
        long lightest = Long.MAX_VALUE;
        for (Way way : ways) {
          lightest =
              Math.min(
                  lightest,
                  Arrays.stream(weighting.weights(), next, next + way.parts().length).sum());
          next += way.parts().length;
        }
        total += lightest;
      }
      bound = Math.max(bound, weighting.stationsFor(total));
    }
    return bound;
  }
}
