package org.taktline.design.internal;

import org.eclipse.emf.ecore.EObject;
import org.taktline.model.edit.EditRefusedException;

/** What the tools of a diagram ask of the workbench. */
interface Feedback {
  /** Says in passing why a tool cannot be used here. An empty message takes that back. */
  void hint(String message);

  /** Says why an edit was not made. */
  void refused(String reason);

  /** Offers to balance the line of the active diagram. */
  void balance();

  /** Has the node that the running tool creates appear beside an edge of the diagram. */
  void placeNewNodeAt(EObject edgeView);

  /** Makes an edit, or says why not. Sirius would only log the exception. */
  default void attempt(Runnable edit) {
    try {
      edit.run();
    } catch (EditRefusedException refusal) {
      refused(refusal.getMessage());
    }
  }
}
