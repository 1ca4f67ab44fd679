package org.taktline.ui.kit;

/** Where a form or table sends its changes to a model. */
@FunctionalInterface
public interface Edits {
  /** Changes the model at once, with no undo: for a dialog that edits a copy. */
  Edits DIRECT = (label, change) -> change.run();

  /** Runs a change as one step that can be undone. */
  void apply(String label, Runnable change);

  /** Runs a change that joins the last step if that came from the same source, as in typing. */
  default void merge(Object source, String label, Runnable change) {
    apply(label, change);
  }
}
