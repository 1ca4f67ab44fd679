package org.taktline.ui.internal.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.taktline.ui.kit.PublishedSelection;

/** The objects selected in a line editor, as the workbench sees them. */
final class Selection extends PublishedSelection {
  private List<EObject> objects = List.of();

  List<EObject> objects() {
    return objects;
  }

  void set(List<EObject> selected) {
    if (!selected.equals(objects)) {
      objects = List.copyOf(selected);
      super.setSelection(getSelection());
    }
  }

  @Override
  public IStructuredSelection getSelection() {
    return new StructuredSelection(objects);
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection items) {
      set(items.stream().filter(EObject.class::isInstance).map(EObject.class::cast).toList());
    }
  }
}
