package org.taktline.ui.internal.pages;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.taktline.ui.internal.table.FieldTable;
import org.taktline.ui.internal.table.Rows;

/**
 * A page around one table, under a row of buttons.
 *
 * @param <T> a row
 */
public abstract class TablePage<T> implements Page {
  final PageHost host;
  final Tools tools;
  final FieldTable<T> table;

  TablePage(Composite parent, PageHost host, Rows<T> rows) {
    this.host = host;
    tools = new Tools(parent);
    table = new FieldTable<>(parent, rows, host);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(table.control());
    tools.addAndDelete(table, rows.noun());
  }

  /** The table. */
  public final FieldTable<T> table() {
    return table;
  }

  @Override
  public void refresh() {
    table.refresh();
  }

  @Override
  public void reveal(List<EObject> subjects, EStructuralFeature feature) {
    table.reveal(subjects, feature);
  }

  @Override
  public final void setFocus() {
    table.control().setFocus();
  }

  @Override
  public final void finishTyping() {
    table.finishTyping();
  }
}
