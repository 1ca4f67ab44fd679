package org.taktline.solver.milp;

/** A linear model has outgrown its limit of terms, or the numbers that a double holds exactly. */
public final class ModelTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes one whose message, fit for users, says what is too large. */
  public ModelTooLargeException(String message) {
    super(message);
  }
}
