package org.taktline.model.columns;

/** What the cells of a {@link TaskColumn} hold, which decides how they are read and checked. */
public enum CellKind {
  /** A task's id. */
  ID,
  /** Free text, in which "none" is a word like any other. */
  TEXT,
  /** A label, a flag, a choice or an amount of zero or more, as the attribute's type says. */
  PLAIN,
  /** The time of the whole task. */
  TASK_TIME,
  /** The same for one worker, whom {@link TaskProperty#RULED_OUT} rules out. */
  WORKER_TIME,
  /** Any other time. */
  TIME,
  /** A time for each scenario. */
  SCENARIO_TIMES,
  /** A time for each part. */
  PARTS,
  /** One time for all parts, or one each, where {@link TaskProperty#BY_GOAL} may stand. */
  PENALTIES,
  /** A list of tasks. */
  TASKS,
  /** A cell of a 0/1 matrix. */
  MARK,
  /** A set of stations, such as {@code 2..4 15}. */
  STATIONS,
  /** One station. */
  STATION,
  /** A step of a scale of skill, from 1. */
  LEVEL;

  /** Whether the values are in the line's unit of time. */
  public boolean holdsTimes() {
    return switch (this) {
      case TASK_TIME, WORKER_TIME, TIME, SCENARIO_TIMES, PARTS, PENALTIES -> true;
      default -> false;
    };
  }
}
