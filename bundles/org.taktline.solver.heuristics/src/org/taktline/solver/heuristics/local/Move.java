package org.taktline.solver.heuristics.local;

/**
 * An exchange between two stations: one or more merged tasks go from one to the other, and none or
 * more come back. The object is reused, so a cost must not keep it.
 */
public final class Move {
  /** The most tasks in a move, both ways together. */
  static final int CAPACITY = 8;

  final int[] tasks = new int[CAPACITY];
  int from;
  int to;
  int going;
  int size;

  Move() {}

  /** The station that the first tasks leave. */
  public int from() {
    return from;
  }

  /** The station that they go to. */
  public int to() {
    return to;
  }

  /** The number of tasks that change station. */
  public int size() {
    return size;
  }

  /** How many of them, the first ones, go to {@link #to}. The rest come back. */
  public int going() {
    return going;
  }

  /** One of the merged tasks. */
  public int task(int index) {
    return tasks[index];
  }

  /** What {@link #to} gains and {@link #from} loses of an amount that each task has. */
  public long net(long[] amounts) {
    long net = 0;
    for (int index = 0; index < size; index++) {
      net += index < going ? amounts[tasks[index]] : -amounts[tasks[index]];
    }
    return net;
  }

  int origin(int index) {
    return index < going ? from : to;
  }

  int destination(int index) {
    return index < going ? to : from;
  }

  boolean holds(int task) {
    for (int index = 0; index < size; index++) {
      if (tasks[index] == task) {
        return true;
      }
    }
    return false;
  }

  void setSingle(int task, int origin, int destination) {
    tasks[0] = task;
    from = origin;
    to = destination;
    going = 1;
    size = 1;
  }
}
