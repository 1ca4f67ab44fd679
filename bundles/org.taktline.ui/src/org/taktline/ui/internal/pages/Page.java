package org.taktline.ui.internal.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** One tab of the line editor. */
public interface Page {
  /** Shows the line anew. */
  void refresh();

  /** Selects objects, and goes to a feature of the first unless that is null. It tells no one. */
  void reveal(List<EObject> subjects, EStructuralFeature feature);

  /** Takes the keyboard's focus. */
  void setFocus();

  /** Takes over what is still being typed. */
  default void finishTyping() {}

  /** Puts the cursor in the page's search box, if it has one. */
  default void find() {}
}
