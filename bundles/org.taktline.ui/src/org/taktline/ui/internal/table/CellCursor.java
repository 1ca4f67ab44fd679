package org.taktline.ui.internal.table;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.taktline.ui.kit.Theme;

/** Frames the current cell, and moves the frame with the mouse and the arrow keys. */
final class CellCursor {
  private final FieldTable<?> owner;
  private final Table table;

  CellCursor(FieldTable<?> owner) {
    this.owner = owner;
    table = owner.control();
    table.addListener(SWT.PaintItem, this::paint);
    table.addListener(SWT.MouseDown, this::click);
    table.addListener(SWT.KeyDown, this::key);
  }

  /** The field under the pointer, or -1. */
  static int columnAt(Table table, Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    for (int i = 1; item != null && i < table.getColumnCount() - 1; i++) {
      Rectangle cell = item.getBounds(i);
      if (event.x >= cell.x && event.x < cell.x + cell.width) {
        return i - 1;
      }
    }
    return -1;
  }

  private void click(Event event) {
    int column = columnAt(table, event);
    if (column >= 0) {
      owner.moveToColumn(column);
      owner.announce();
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      event.doit = false;
      owner.moveToColumn(owner.column() + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
      owner.announce();
    }
  }

  private void paint(Event event) {
    TableItem item = (TableItem) event.item;
    if (event.index != owner.column() + 1
        || !table.isFocusControl()
        || table.indexOf(item) != owner.row()) {
      return;
    }
    Rectangle cell = item.getBounds(event.index);
    GC gc = event.gc;
    Color before = gc.getForeground();
    if ((event.detail & SWT.SELECTED) == 0) {
      gc.setForeground(Theme.ACCENT.on(table));
    }
    gc.setLineWidth(2);
    gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
    gc.setForeground(before);
  }
}
