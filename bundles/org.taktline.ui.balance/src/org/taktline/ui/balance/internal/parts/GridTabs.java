package org.taktline.ui.balance.internal.parts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.taktline.report.text.TextGrid;

/** A tab for each grid that has rows. Tabs come and go, and the others keep their state. */
public final class GridTabs {
  private final CTabFolder folder;
  private final BiConsumer<String, Table> onNewTable;
  private final Map<String, CTabItem> tabs = new HashMap<>();

  /** Makes the folder. The listener learns of each new table, with its grid's title. */
  public GridTabs(Composite parent, BiConsumer<String, Table> onNewTable) {
    folder = new CTabFolder(parent, SWT.FLAT);
    this.onNewTable = onNewTable;
  }

  /** Shows these grids, in this order. */
  public void show(List<TextGrid> grids) {
    List<TextGrid> shown = grids.stream().filter(grid -> !grid.rows().isEmpty()).toList();
    Set<String> gone = new HashSet<>(tabs.keySet());
    shown.forEach(grid -> gone.remove(grid.title()));
    for (String title : gone) {
      CTabItem tab = tabs.remove(title);
      tab.getControl().dispose();
      tab.dispose();
    }
    for (int i = 0; i < shown.size(); i++) {
      int index = i;
      CTabItem tab = tabs.computeIfAbsent(shown.get(i).title(), title -> newTab(title, index));
      ((GridTable) tab.getData()).show(shown.get(i));
    }
    if (folder.getSelection() == null) {
      folder.setSelection(0);
    }
  }

  /** The table of the grid with this title, if it is shown. */
  public Optional<Table> table(String title) {
    return Optional.ofNullable(tabs.get(title)).map(tab -> (Table) tab.getControl());
  }

  private CTabItem newTab(String title, int index) {
    GridTable table = new GridTable(folder);
    CTabItem tab = new CTabItem(folder, SWT.NONE, index);
    tab.setText(title);
    tab.setControl(table.control());
    tab.setData(table);
    onNewTable.accept(title, table.control());
    return tab;
  }
}
