package org.taktline.core;

/** A solver threw, offered a wrong balance, or claimed what a valid balance disproves. */
public final class SolverFailureException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes what the solver did. */
  public SolverFailureException(String message) {
    super(message);
  }

  /** Takes what the solver did, and what was thrown. */
  public SolverFailureException(String message, Throwable cause) {
    super(message, cause);
  }
}
