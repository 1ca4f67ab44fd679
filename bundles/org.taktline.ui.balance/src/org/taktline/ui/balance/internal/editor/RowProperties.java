package org.taktline.ui.balance.internal.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.taktline.report.text.KeyFigure;
import org.taktline.report.text.TextGrid;

/** One row of a grid, for reading in the Properties view. */
record RowProperties(List<TextGrid.Column> columns, TextGrid.Row row) implements IPropertySource {
  static RowProperties of(List<KeyFigure> figures) {
    return new RowProperties(
        figures.stream().map(figure -> new TextGrid.Column(figure.label(), true)).toList(),
        new TextGrid.Row(figures.stream().map(KeyFigure::value).toList(), false));
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return IntStream.range(0, columns.size())
        .mapToObj(i -> new PropertyDescriptor(i, columns.get(i).heading()))
        .toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(Object id) {
    return row.cells().get((Integer) id);
  }

  @Override
  public Object getEditableValue() {
    return this;
  }

  @Override
  public boolean isPropertySet(Object id) {
    return false;
  }

  @Override
  public void resetPropertyValue(Object id) {
    // No descriptor has an editor, so the view never asks.
  }

  @Override
  public void setPropertyValue(Object id, Object value) {
    // No descriptor has an editor, so the view never asks.
  }
}
