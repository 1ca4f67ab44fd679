package org.taktline.solver.builtin.bounds;

import org.taktline.solver.builtin.instance.TaskGraph;

/** An end of the line, from which stations are filled. */
public enum LineEnd {
  FRONT,
  BACK;

  LineEnd opposite() {
    return this == FRONT ? BACK : FRONT;
  }

  /** Returns the precedences as they look from this end. */
  public TaskGraph of(TaskGraph graph) {
    return this == FRONT ? graph : graph.reversed();
  }

  /** Turns a distance from this end into a station number, or the other way round. */
  public int station(int depth, int stations) {
    return this == FRONT ? depth : stations - 1 - depth;
  }
}
