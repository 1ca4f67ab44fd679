package org.taktline.solver.builtin.loads;

import org.taktline.solver.builtin.bounds.HeadsAndTails;
import org.taktline.solver.builtin.bounds.LineEnd;
import org.taktline.solver.builtin.instance.TaskSets;

/** One end of the line during a pass of the beam: how far it has come, and what is due next. */
public final class OpenEnd {
  public final LineEnd side;
  public final LoadEnumerator loads;

  /** The stations that are filled from this end. */
  public int depth;

  /** The effort for each state when a station was last filled from this end. */
  public double branching;

  private final HeadsAndTails windows;
  private final long[] due;
  private int dueCount;

  public OpenEnd(LineEnd side, LoadEnumerator loads, HeadsAndTails windows) {
    this.side = side;
    this.loads = loads;
    this.windows = windows;
    due = TaskSets.empty(windows.urgentFirst(side).length);
    loads.require(due);
  }

  /** Requires the tasks that can stand no further from this end than its next station. */
  public void requireDueTasks() {
    int[] tasks = windows.urgentFirst(side);
    while (dueCount < tasks.length && windows.deadline(side, tasks[dueCount]) <= depth) {
      TaskSets.flip(due, tasks[dueCount++]);
    }
  }
}
