package org.taktline.ui.internal.editor;

import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;

/** The objects selected in a line editor, as the workbench sees them. */
final class Selection implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private List<EObject> objects = List.of();

  List<EObject> objects() {
    return objects;
  }

  void set(List<EObject> selected) {
    if (!selected.equals(objects)) {
      objects = List.copyOf(selected);
      SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
      listeners.forEach(listener -> listener.selectionChanged(event));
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

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
