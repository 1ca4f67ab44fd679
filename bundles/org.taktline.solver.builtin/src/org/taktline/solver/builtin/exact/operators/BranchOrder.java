package org.taktline.solver.builtin.exact.operators;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.instance.TaskSets;

/** The order in which {@link BranchAndBound} decides, and what is still open at each point. */
final class BranchOrder {
  private final OperatorInstance instance;
  private final int[] stations;
  private final int[] tasks;
  private final long[] fixedWorkFrom;
  private final long[] workFrom;
  private final long[] manualWorkFrom;

  /** For each place in the order, the tasks decided earlier that it follows, and that follow it. */
  private final int[][] before;

  private final int[][] after;

  private BranchOrder(OperatorInstance instance) {
    this.instance = instance;
    long[] times = instance.line().times();
    long[] fixedLoads = instance.fixedLoads();
    stations = Indices.sorted(instance.alwaysManned(), Indices.falling(fixedLoads));
    tasks = Indices.sorted(instance.movableTasks(), Indices.falling(times));
    fixedWorkFrom = sumsFrom(stations, station -> fixedLoads[station]);
    workFrom = sumsFrom(tasks, task -> times[task]);
    manualWorkFrom = sumsFrom(tasks, task -> instance.isManual(task) ? times[task] : 0);
    long[][] followers = instance.line().graph().followers();
    before = new int[tasks.length][];
    after = new int[tasks.length][];
    for (int index = 0; index < tasks.length; index++) {
      int task = tasks[index];
      before[index] = decided(index, other -> TaskSets.contains(followers[other], task));
      after[index] = decided(index, other -> TaskSets.contains(followers[task], other));
    }
  }

  /** None if the line is beyond an exact search. */
  static Optional<BranchOrder> of(OperatorInstance instance) {
    return instance.line().graph().hasClosure()
            && instance.movableTasks().length <= BranchAndBound.MOST_MOVABLE
        ? Optional.of(new BranchOrder(instance))
        : Optional.empty();
  }

  private int[] decided(int count, IntPredicate related) {
    return Arrays.stream(tasks, 0, count).filter(related).toArray();
  }

  private static long[] sumsFrom(int[] items, IntToLongFunction size) {
    long[] sums = new long[items.length + 1];
    for (int index = items.length - 1; index >= 0; index--) {
      sums[index] = sums[index + 1] + size.applyAsLong(items[index]);
    }
    return sums;
  }

  /** The manned stations with fixed tasks, the fullest first. */
  int[] stations() {
    return stations;
  }

  /** The movable tasks, the longest first. */
  int[] tasks() {
    return tasks;
  }

  /** The fixed work of the stations from each place in their order on. */
  long[] fixedWorkFrom() {
    return fixedWorkFrom;
  }

  /** The work of the tasks from each place in their order on. */
  long[] workFrom() {
    return workFrom;
  }

  /** The part of it that no robot can take. */
  long[] manualWorkFrom() {
    return manualWorkFrom;
  }

  /** The time of the shortest movable task. */
  long shortest() {
    return tasks.length == 0 ? 0 : instance.line().times()[tasks[tasks.length - 1]];
  }

  /** The first station that the earlier decisions leave to the task at this place. */
  int firstStation(int index, int[] stationOf) {
    int first = instance.earliest()[tasks[index]];
    for (int other : before[index]) {
      first = Math.max(first, stationOf[other]);
    }
    return first;
  }

  /** The last such station. */
  int lastStation(int index, int[] stationOf) {
    int last = instance.latest()[tasks[index]];
    for (int other : after[index]) {
      last = Math.min(last, stationOf[other]);
    }
    return last;
  }
}
