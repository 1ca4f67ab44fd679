package org.taktline.solver.builtin.exact.classic;

import org.taktline.solver.builtin.instance.TaskSets;
import org.taktline.solver.builtin.loads.LoadEnumerator;

/** One end of the line during a pass of the beam: how far it has come, and what is due next. */
final class OpenEnd {
  final LineEnd side;
  final LoadEnumerator loads;

  /** The stations that are filled from this end. */
  int depth;

  /** The effort for each state when a station was last filled from this end. */
  double branching;

  private final HeadsAndTails windows;
  private final long[] due;
  private int dueCount;

  OpenEnd(LineEnd side, LoadEnumerator loads, HeadsAndTails windows) {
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
