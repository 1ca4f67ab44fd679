package org.taktline.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something wrong with a user's input.
 *
 * @param place where it is, such as "task a" or "row 7, column C"; may be empty
 * @param message the cause, and if possible the cure
 * @param element the element of the model that has the fault, if there is one
 * @param feature the feature of that element, if the fault is in one
 */
public record Fault(
    String place, String message, @Nullable EObject element, @Nullable EStructuralFeature feature) {
  /** A fault that belongs to no element of a model. */
  public Fault(String place, String message) {
    this(place, message, null, null);
  }

  /** The same at another place, such as the cell that the element was read from. */
  public Fault at(String otherPlace) {
    return new Fault(otherPlace, message, element, feature);
  }

  @Override
  public String toString() {
    return place.isEmpty() ? message : place + ": " + message;
  }
}
