package org.taktline.solver.milp.internal.formulation;

import org.taktline.core.problem.Piece;
import org.taktline.solver.milp.Variable;

/**
 * One way to place a task or a part, and the binary variable that chooses it.
 *
 * @param task the task
 * @param part the part, or {@link Piece#WHOLE}
 * @param level the worker level; 0 in a model whose variables do not tell levels apart
 * @param station the station
 * @param variable 1 if the work is placed like this
 */
record Choice(int task, int part, int level, int station, Variable variable) {
  boolean isWhole() {
    return part == Piece.WHOLE;
  }

  Piece piece() {
    return new Piece(task, part, station);
  }
}
