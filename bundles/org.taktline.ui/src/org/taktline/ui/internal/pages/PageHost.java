package org.taktline.ui.internal.pages;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.model.line.Line;
import org.taktline.ui.internal.table.TableHost;
import org.taktline.ui.kit.Edits;

/** What a page needs of the line editor. */
public interface PageHost extends TableHost {
  /** The line. */
  Line line();

  /** Its file. */
  Path file();

  /** Where forms send their changes. */
  Edits edits();

  /** The objects selected on any page. */
  List<EObject> selection();

  /** Selects an object on a page that shows it. The feature may be null. */
  void reveal(EObject subject, EStructuralFeature feature);

  /** Says why something cannot be done. */
  void refuse(String reason);
}
