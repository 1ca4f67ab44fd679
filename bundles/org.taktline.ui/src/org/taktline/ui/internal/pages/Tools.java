package org.taktline.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.taktline.ui.internal.table.FieldTable;
import org.taktline.ui.kit.Icons;

/** The row of buttons at the top of a page. */
final class Tools {
  private final Composite row;
  private final ToolBar bar;

  Tools(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().spacing(8, 0).applyTo(row);
    bar = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(bar);
  }

  /** Adds a button. Its text may be empty. */
  ToolItem button(String icon, String text, String tip, Runnable action) {
    if (bar.getItemCount() > 0
        && !(text.isEmpty() && bar.getItem(bar.getItemCount() - 1).getText().isEmpty())) {
      new ToolItem(bar, SWT.SEPARATOR);
    }
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(Icons.image(icon));
    item.setText(text);
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** Adds a button that drops a menu, which is filled anew each time. */
  void menu(String icon, String text, String tip, IMenuListener filler) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(filler);
    Menu menu = manager.createContextMenu(bar);
    bar.addListener(SWT.Dispose, event -> manager.dispose());
    List<ToolItem> item = new ArrayList<>();
    item.add(
        button(
            icon,
            text + " ▾",
            tip,
            () -> {
              Rectangle bounds = item.get(0).getBounds();
              menu.setLocation(bar.toDisplay(bounds.x, bounds.y + bounds.height));
              menu.setVisible(true);
            }));
  }

  /** Adds the buttons that add and delete a table's rows. */
  void addAndDelete(FieldTable<?> table, String noun) {
    button("add", "Add", "Add a " + noun, table::addRow);
    button("remove", "Delete", "Delete the selected rows (Delete)", table::removeRows);
  }

  /** The parent for one more control, at the right end. */
  Composite slot() {
    ((GridLayout) row.getLayout()).numColumns++;
    return row;
  }

  /** Adds a search box at the right end. */
  Text search(String prompt) {
    Text text = new Text(slot(), SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    text.setMessage(prompt);
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(text);
    return text;
  }
}
