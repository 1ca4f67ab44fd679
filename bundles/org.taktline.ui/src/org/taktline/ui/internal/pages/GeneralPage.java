package org.taktline.ui.internal.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.taktline.model.line.Line;
import org.taktline.ui.internal.fields.LineFields;
import org.taktline.ui.kit.FieldForm;

/** The line's own name, unit and record of stops. */
final class GeneralPage implements Page {
  private final PageHost host;
  private final FieldForm<Line> form;

  GeneralPage(Composite parent, PageHost host) {
    this.host = host;
    form = new FieldForm<>(parent, host.edits(), LineFields.general());
    form.setControlWidth(280);
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 8).applyTo(form);
  }

  @Override
  public void refresh() {
    form.setInput(host.line());
  }

  @Override
  public void reveal(List<EObject> subjects, EStructuralFeature feature) {
    form.controlOf(feature).ifPresent(Control::setFocus);
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }
}
