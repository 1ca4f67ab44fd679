package org.taktline.core.problem;

/**
 * A task, or one of its parts, at a station.
 *
 * @param task the task
 * @param part the part, or {@link #WHOLE}
 * @param station the station
 */
public record Piece(int task, int part, int station) {
  /** The part of a task that is not divided. */
  public static final int WHOLE = -1;
}
