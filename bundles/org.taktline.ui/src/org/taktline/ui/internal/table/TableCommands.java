package org.taktline.ui.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.taktline.ui.internal.FocusCommands;
import org.taktline.ui.kit.Field;

/** Cut, Copy, Paste, Delete and Select All for a table while it has the focus, and its menu. */
final class TableCommands<T> {
  private final FieldTable<T> owner;
  private final Table table;

  TableCommands(FieldTable<T> owner) {
    this.owner = owner;
    table = owner.control();
    new FocusCommands(owner.host().getSite(), table)
        .add(IWorkbenchCommandConstants.EDIT_CUT, this::cut)
        .add(IWorkbenchCommandConstants.EDIT_COPY, this::copy)
        .add(
            IWorkbenchCommandConstants.EDIT_PASTE,
            () -> paste(ClipboardCells.text(table.getDisplay())))
        .add(IWorkbenchCommandConstants.EDIT_DELETE, owner::removeRows)
        .add(IWorkbenchCommandConstants.EDIT_SELECT_ALL, this::selectAll)
        .showInMenu();
  }

  private void selectAll() {
    table.selectAll();
    owner.announce();
  }

  private void cut() {
    List<T> selected = owner.selection();
    copy();
    if (selected.size() > 1) {
      owner.removeRows();
    } else if (!selected.isEmpty() && owner.field().isEditable()) {
      owner.set(selected.get(0), owner.field(), "");
    }
  }

  private void copy() {
    ClipboardCells.put(table.getDisplay(), selectionAsText());
  }

  /** One row gives its current cell. Several give all their cells, under headings. */
  String selectionAsText() {
    List<T> selected = owner.selection();
    List<List<String>> cells = new ArrayList<>();
    List<Field<T>> fields = selected.size() > 1 ? owner.fields() : List.of(owner.field());
    if (selected.size() > 1) {
      cells.add(fields.stream().map(Field::label).toList());
    }
    selected.forEach(row -> cells.add(fields.stream().map(field -> field.get(row)).toList()));
    return ClipboardCells.join(cells);
  }

  void paste(String text) {
    List<T> selected = owner.selection();
    List<T> below =
        owner.shown().subList(Math.min(owner.row(), owner.shown().size()), owner.shown().size());
    List<Field<T>> fields = owner.fields().subList(owner.column(), owner.fields().size());
    List<T> filled = new ArrayList<>();
    Runnable change =
        () -> {
          List<List<String>> cells = ClipboardCells.split(text);
          if (owner.rows().all().isEmpty() && owner.rows().takeWhole(text)) {
            filled.add(owner.rows().all().get(0));
            return;
          }
          Paste<T> paste = new Paste<>(owner.rows());
          filled.addAll(
              cells.size() == 1 && selected.size() > 1
                  ? paste.run(Collections.nCopies(selected.size(), cells.get(0)), selected, fields)
                  : paste.run(cells, below, fields));
        };
    if (owner.host().edit("Paste", change) && !filled.isEmpty()) {
      owner.select(filled);
      owner.announce();
    }
  }
}
