package org.taktline.solver.builtin.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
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

  /** Whether the task can take the other's place at a station of any level. */
  public boolean isNeverLonger(int task, int other) {
    return IntStream.range(0, levels())
        .allMatch(level -> times[level][0][task] <= times[level][0][other]);
  }

  /** Whether some merged task is beyond every level. */
  public boolean hasImpossibleTask() {
    return IntStream.range(0, size()).anyMatch(task -> ableLevels(task).findAny().isEmpty());
  }

  /**
   * The balance with the cheapest worker that each station's load allows; none if some allows
   * nobody.
   */
  public Optional<Candidate> staffed(int[] stationOfTask) {
    int[] levelOf = new int[Arrays.stream(stationOfTask).max().orElseThrow() + 1];
    Arrays.fill(levelOf, Candidate.NOBODY);
    for (int level = 0; level < levels(); level++) {
      BitSet overloaded = overloaded(stationOfTask, levelOf.length, level);
      for (int station = 0; station < levelOf.length; station++) {
        if (!overloaded.get(station)
            && (levelOf[station] < 0 || costs[level] < costs[levelOf[station]])) {
          levelOf[station] = level;
        }
      }
    }
    return Arrays.stream(levelOf).anyMatch(level -> level < 0)
        ? Optional.empty()
        : Optional.of(Candidate.of(line.expand(stationOfTask)).withWorkers(levelOf));
  }

  private BitSet overloaded(int[] stationOfTask, int stations, int level) {
    BitSet overloaded = new BitSet();
    for (long[] workload : times[level]) {
      long[] loads = new long[stations];
      for (int task = 0; task < workload.length; task++) {
        int station = stationOfTask[task];
        loads[station] = Math.min(cycle + 1, loads[station] + workload[task]);
        overloaded.set(station, overloaded.get(station) || loads[station] > cycle);
      }
    }
    return overloaded;
  }
}
