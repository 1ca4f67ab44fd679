package org.taktline.core;

/**
 * A solver is unknown, cannot run, or does not support what it is asked. The user can mend that.
 */
public final class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message for the user. */
  public RefusalException(String message) {
    super(message);
  }
}
