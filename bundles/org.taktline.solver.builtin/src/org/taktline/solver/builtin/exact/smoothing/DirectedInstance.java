package org.taktline.solver.builtin.exact.smoothing;

import java.util.Arrays;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.StationIntervals;
import org.taktline.solver.builtin.instance.TaskGraph;
import org.taktline.solver.builtin.instance.TaskSets;

/** The line as seen from the end at which a search starts. Depths count stations from there. */
final class DirectedInstance {
  private final TaskGraph graph;
  private final boolean backward;
  private final int stations;

  /** The last depth of each task that leaves room for its pin and for what follows it. */
  private final int[] deadlines;

  DirectedInstance(ContractedInstance line, boolean backward, int stations, long cycle) {
    this.backward = backward;
    this.stations = stations;
    graph = backward ? line.graph().reversed() : line.graph();
    deadlines =
        backward
            ? StationIntervals.earliest(line, stations)
                .map(earliest -> Arrays.stream(earliest).map(this::station).toArray())
                .orElse(new int[line.size()])
            : StationIntervals.latest(line, stations);
    if (graph.hasClosure() && cycle > 0) {
      for (int task = 0; task < deadlines.length; task++) {
        long needed = Math.min(stations, (workFrom(task, line.times()) + cycle - 1) / cycle);
        deadlines[task] = Math.min(deadlines[task], stations - (int) needed);
      }
    }
  }

  private long workFrom(int task, long[] times) {
    long[] followers = graph.followers()[task];
    long work = times[task];
    for (int next = TaskSets.next(followers, 0);
        next >= 0;
        next = TaskSets.next(followers, next + 1)) {
      work += times[next];
    }
    return work;
  }

  TaskGraph graph() {
    return graph;
  }

  int stations() {
    return stations;
  }

  /** The station at a depth, and the depth of a station. */
  int station(int depth) {
    return backward ? stations - 1 - depth : depth;
  }

  /** The tasks that must be done once the station at this depth is filled. */
  long[] dueAt(int depth) {
    long[] due = TaskSets.empty(deadlines.length);
    for (int task = 0; task < deadlines.length; task++) {
      if (deadlines[task] <= depth) {
        TaskSets.flip(due, task);
      }
    }
    return due;
  }
}
