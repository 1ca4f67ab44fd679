package org.taktline.solver.builtin.instance;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.taktline.core.problem.Problem;

/** A line's merged tasks with their times at each level. */
public final class LevelInstance {
  public final Problem problem;
  public final ContractedInstance line;
  public final long[] costs;
  public final long cycle;

  /**
   * By level, workload and merged task. What the level cannot do takes one tick more than the
   * cycle.
   */
  public final long[][][] times;

  /** Takes a problem with worker levels and whole tasks. */
  public LevelInstance(Problem problem) {
    this.problem = problem;
    line = ContractedInstance.of(problem);
    costs = problem.workers().orElseThrow().costs();
    cycle = problem.target().cycle();
    times = new long[costs.length][][];
    Arrays.setAll(times, this::timesAt);
  }

  private long[][] timesAt(int level) {
    long[][] merged = new long[problem.workloads().size()][line.size()];
    for (int workload = 0; workload < merged.length; workload++) {
      long[] own = problem.workloads().get(workload).levelTimes()[level];
      for (int task = 0; task < own.length; task++) {
        int into = line.mergedInto()[task];
        merged[workload][into] = Math.min(cycle + 1, merged[workload][into] + own[task]);
        merged[0][into] = merged[workload][into] > cycle ? cycle + 1 : merged[0][into];
      }
    }
    return merged;
  }

  public int size() {
    return line.size();
  }

  public int levels() {
    return costs.length;
  }

  public boolean canDo(int level, int task) {
    return times[level][0][task] <= cycle;
  }

  /** The levels that can do the task, most skilled first. */
  public IntStream ableLevels(int task) {
    return IntStream.range(0, levels()).filter(level -> canDo(level, task));
  }

  /** The task's times at those levels. */
  public LongStream ableTimes(int task) {
    return ableLevels(task).mapToLong(level -> times[level][0][task]);
  }

  /** Whether the task can take the other's place at a station of any level. */
  public boolean isNeverLonger(int task, int other) {
    return IntStream.range(0, levels())
        .allMatch(level -> times[level][0][task] <= times[level][0][other]);
  }

  /** Whether some merged task is beyond every level. */
  public boolean hasImpossibleTask() {
    return IntStream.range(0, size()).anyMatch(task -> ableLevels(task).findAny().isEmpty());
  }
}
