package org.taktline.model.edit;

/** An edit that cannot be made. The message tells the user why. */
public final class EditRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Refuses an edit for a reason, which is a whole sentence. */
  public EditRefusedException(String reason) {
    super(reason);
  }
}
