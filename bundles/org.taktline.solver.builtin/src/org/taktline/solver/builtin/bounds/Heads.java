package org.taktline.solver.builtin.bounds;

import java.util.Comparator;
import org.taktline.core.problem.StationSet;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.instance.TaskGraph;
import org.taktline.solver.builtin.instance.TaskSets;

/**
 * How early each task can start, counted from one end of the line: the one-machine bound of Johnson
 * (1988). A task waits for its predecessors, done one by one in the order of their own starts, and
 * then for a station that it may use and fits into. The heads from the far end are the tails.
 */
final class Heads {
  /** By task: the fewest stations between this end and the task's. */
  final int[] depth;

  /** By task: the time that has passed on that station when the task starts. */
  private final long[] offset;

  private final ContractedInstance line;
  private final LineEnd side;
  private final long cycle;
  private final int stations;
  private int clockDepth;
  private long clockOffset;

  /** With {@code allPredecessors} it takes quadratic time; without, only direct ones count. */
  Heads(ContractedInstance line, LineEnd side, long cycle, int stations, boolean allPredecessors) {
    this.line = line;
    this.side = side;
    this.cycle = cycle;
    this.stations = stations;
    depth = new int[line.size()];
    offset = new long[line.size()];
    TaskGraph graph = side.of(line.graph());
    if (allPredecessors && graph.hasClosure()) {
      afterAllPredecessors(graph);
    } else {
      afterDirectPredecessors(graph);
    }
  }

  /** Returns the tasks, the one with the latest start first and each before its predecessors. */
  int[] latestFirst() {
    int[] order = side.of(line.graph()).reversed().order();
    Comparator<Integer> byStart = Comparator.comparingInt(task -> depth[task]);
    return Indices.sorted(order, byStart.thenComparingLong(task -> offset[task]).reversed());
  }

  private void afterAllPredecessors(TaskGraph graph) {
    long[][] ancestors = graph.reversed().followers();
    int[] byStart = new int[graph.size()];
    int known = 0;
    for (int task : graph.order()) {
      clockDepth = 0;
      clockOffset = 0;
      long[] before = ancestors[task];
      for (int place = 0; place < known; place++) {
        if (TaskSets.contains(before, byStart[place])) {
          perform(byStart[place]);
        }
      }
      start(task);
      int place = known++;
      for (; place > 0 && startsAfterClock(byStart[place - 1]); place--) {
        byStart[place] = byStart[place - 1];
      }
      byStart[place] = task;
    }
  }

  private void afterDirectPredecessors(TaskGraph graph) {
    long[] times = line.times();
    for (int task : graph.order()) {
      clockDepth = 0;
      clockOffset = 0;
      for (int before : graph.predecessors(task)) {
        long end = offset[before] + times[before];
        if (depth[before] > clockDepth || depth[before] == clockDepth && end > clockOffset) {
          clockDepth = depth[before];
          clockOffset = end;
        }
      }
      start(task);
    }
  }

  private boolean startsAfterClock(int task) {
    return depth[task] > clockDepth || depth[task] == clockDepth && offset[task] > clockOffset;
  }

  private void perform(int task) {
    if (startsAfterClock(task)) {
      clockDepth = depth[task];
      clockOffset = offset[task];
    }
    clockOffset += line.times()[task];
    if (clockOffset > cycle) {
      clockOffset -= cycle;
      clockDepth++;
    }
  }

  private void start(int task) {
    int first = clockOffset + line.times()[task] > cycle ? clockDepth + 1 : clockDepth;
    if (first < stations && line.zoning().isPinned(task)) {
      StationSet allowed = line.zoning().stations(task);
      int station = side.station(first, stations);
      station = side == LineEnd.FRONT ? allowed.next(station) : allowed.previous(station);
      first = station < 0 ? stations : side.station(station, stations);
    }
    if (first != clockDepth) {
      clockDepth = first;
      clockOffset = 0;
    }
    depth[task] = clockDepth;
    offset[task] = clockOffset;
  }
}
