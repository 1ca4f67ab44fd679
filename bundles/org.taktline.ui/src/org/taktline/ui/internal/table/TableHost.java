package org.taktline.ui.internal.table;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ui.IWorkbenchPartSite;
import org.taktline.ui.internal.Finding;

/** What a {@link FieldTable} needs of the editor around it. */
public interface TableHost {
  /** Makes a change that can be undone. If it is refused, shows why and returns false. */
  boolean edit(String label, Runnable change);

  /** The faults of an object and of its contents. */
  List<Finding> findingsOf(EObject subject);

  /** The user has moved to a cell. The feature is that of its column, or null. */
  void selected(List<EObject> subjects, EStructuralFeature feature);

  /** Says what has been done. */
  void inform(String note);

  /** The place where commands such as Copy are handled. */
  IWorkbenchPartSite getSite();
}
