package org.taktline.engine;

/**
 * One row of a balance made by hand. Numbers count from 1, and 0 means that none is given.
 *
 * @param task the task's id
 * @param station its station
 * @param part the part's place in the task's parts, or 0 for the whole task
 * @param worker the level of the station's worker; if no row gives it, the cheapest that will do
 * @param operator the station's operator; if no row gives it, one of its own
 */
public record Assignment(String task, int station, int part, int worker, int operator) {
  /** A whole task at a station. */
  public Assignment(String task, int station) {
    this(task, station, 0, 0, 0);
  }
}
