package org.taktline.ui.kit;

/** Typed text that makes no value. The message says what would. */
public final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes the exception with a message for the user. */
  public BadValue(String message) {
    super(message);
  }
}
