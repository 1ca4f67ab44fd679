package org.taktline.core.problem;

/**
 * The parts of the tasks. A task is done whole, or as a subset of its parts whose shares add up to
 * its time, each on a station of its own. Ties go to the least total penalty.
 *
 * @param shares by task and part: the ticks of the task's mean time that the part does
 * @param penalties by task and part: the ticks added when the part is used
 */
public record Division(long[][] shares, long[][] penalties) implements Aspect {
  /** The number of the task's parts; 0 if it stays whole, as tasks in together groups do. */
  public int partCount(int task) {
    return shares[task].length;
  }
}
