package org.taktline.solver.search.internal;

import org.taktline.solver.loads.LoadEnumerator;
import org.taktline.solver.loads.TaskSets;

/** One end of the line during a pass of the beam: how far it has come, and what is due next. */
final class End {
  final Side side;
  final LoadEnumerator loads;

  /** The stations that are filled from this end. */
  int depth;

  /** The effort for each state when a station was last filled from this end. */
  double branching;

  private final Windows windows;
  private final long[] due;
  private int dueCount;

  End(Side side, LoadEnumerator loads, Windows windows) {
    this.side = side;
    this.loads = loads;
    this.windows = windows;
    due = TaskSets.empty(windows.urgentFirst(side).length);
    loads.require(due);
  }

  /** Requires the tasks that can stand no further from this end than its next station. */
  void requireDueTasks() {
    int[] tasks = windows.urgentFirst(side);
    while (dueCount < tasks.length && windows.deadline(side, tasks[dueCount]) <= depth) {
      TaskSets.flip(due, tasks[dueCount++]);
    }
  }
}
