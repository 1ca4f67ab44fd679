package org.taktline.core.problem;

/**
 * Where and when a piece is done within its station.
 *
 * @param order lower ones are done first, and equal ones by task number
 * @param onExitLeg whether it is on the exit leg of a U-shaped line
 * @param place its worker's place in the station, where several people work on one unit
 * @param start the ticks from the start of the cycle, where the station has a schedule
 */
public record Position(int order, boolean onExitLeg, int place, long start) {
  /** That of a piece for which a candidate gives none. */
  public static final Position PLAIN = inOrder(0);

  /** A position on a straight line with one place a station. */
  public static Position inOrder(int order) {
    return new Position(order, false, 0, 0);
  }
}
