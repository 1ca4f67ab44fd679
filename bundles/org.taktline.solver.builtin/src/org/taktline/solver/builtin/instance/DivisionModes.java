package org.taktline.solver.builtin.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.taktline.core.problem.Division;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;
import org.taktline.solver.builtin.bounds.PackingBounds;
import org.taktline.solver.builtin.bounds.Weighting;

/**
 * The modes in which each task can be done: whole, or as a subset of its parts that adds up to it.
 * Each piece of a mode fits the cycle at some level.
 */
public final class DivisionModes {
  /**
   * One mode of a task.
   *
   * @param parts its parts, or just {@link Piece#WHOLE}
   * @param penalty their penalties together
   */
  public record Mode(int[] parts, long penalty) {}

  private final Problem problem;
  private final Division division;
  private final List<List<Mode>> byTask;

  /** Takes a problem with division. */
  public DivisionModes(Problem problem) {
    this.problem = problem;
    division = problem.division().orElseThrow();
    byTask = IntStream.range(0, problem.taskCount()).mapToObj(this::find).toList();
  }

  /** The task's modes, by rising penalty, and so the whole task first if it fits. */
  public List<Mode> of(int task) {
    return byTask.get(task);
  }

  private List<Mode> find(int task) {
    List<Mode> modes = new ArrayList<>();
    if (fits(task, Piece.WHOLE)) {
      modes.add(new Mode(new int[] {Piece.WHOLE}, 0));
    }
    Set<List<String>> seen = new HashSet<>();
    for (int subset = 1; subset < 1 << division.partCount(task); subset++) {
      int[] parts = BitSet.valueOf(new long[] {subset}).stream().toArray();
      if (sum(division.shares()[task], parts) == problem.sumOfShares(task)
          && Arrays.stream(parts).allMatch(part -> fits(task, part))
          && seen.add(
              Arrays.stream(parts).mapToObj(part -> likeness(task, part)).sorted().toList())) {
        modes.add(new Mode(parts, sum(division.penalties()[task], parts)));
      }
    }
    modes.sort(Comparator.comparingLong(Mode::penalty));
    return modes;
  }

  /** The same for parts that can take each other's place. */
  private String likeness(int task, int part) {
    List<Long> times = new ArrayList<>(List.of(division.penalties()[task][part]));
    for (int level = 0; level < problem.levelCount(); level++) {
      for (Workload workload : problem.workloads()) {
        times.add(problem.time(workload, task, part, level));
      }
    }
    return times.toString();
  }

  private boolean fits(int task, int part) {
    return IntStream.range(0, problem.levelCount())
        .anyMatch(level -> problem.fits(task, part, level, problem.target().cycle()));
  }

  /** Mode 0 for each task that has no other, and {@link PieceInstance#OPEN} for the rest. */
  public int[] allOpen() {
    return byTask.stream().mapToInt(own -> own.size() > 1 ? PieceInstance.OPEN : 0).toArray();
  }

  private static long sum(long[] values, int[] chosen) {
    return Arrays.stream(chosen).mapToLong(index -> values[index]).sum();
  }

  /**
   * A bound on the stations at a cycle time. Under a dual feasible function, each task weighs at
   * least what its lightest mode does.
   */
  public long stationBound(long cycle) {
    Workload mean = problem.workloads().get(0);
    IntFunction<IntStream> parts =
        task -> of(task).stream().map(Mode::parts).flatMapToInt(Arrays::stream);
    Function<Integer, LongStream> times =
        task -> parts.apply(task).mapToLong(part -> mean.time(task, part, 0));
    long[] pieces = IntStream.range(0, byTask.size()).boxed().flatMapToLong(times).toArray();
    long bound = 0;
    for (Weighting weighting : PackingBounds.strongest(pieces, cycle, Integer.MAX_VALUE)) {
      long total = 0;
      int next = 0;
      for (List<Mode> modes : byTask) {
        long lightest = Long.MAX_VALUE;
        for (Mode mode : modes) {
          lightest =
              Math.min(
                  lightest,
                  Arrays.stream(weighting.weights(), next, next + mode.parts().length).sum());
          next += mode.parts().length;
        }
        total += lightest;
      }
      bound = Math.max(bound, weighting.stationsFor(total));
    }
    return bound;
  }
}
