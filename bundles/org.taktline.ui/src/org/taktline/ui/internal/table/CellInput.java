package org.taktline.ui.internal.table;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.taktline.ui.internal.FocusCommands;
import org.taktline.ui.kit.Field;

/**
 * Edits the current cell with a spreadsheet's keys: typing replaces, F2 or a double click amends,
 * Enter goes down, Tab goes right and Escape cancels. Refused text stays in the cell to be mended.
 */
final class CellInput<T> {
  private final FieldTable<T> owner;
  private final Table table;
  private final TableEditor editor;
  private Text text;
  private T object;
  private Field<T> field;
  private boolean committing;

  /** Where a run of Tabs began: Enter returns to that column, in the next row. */
  private int entryColumn = -1;

  CellInput(FieldTable<T> owner) {
    this.owner = owner;
    table = owner.control();
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    editor.grabVertical = true;
    table.addListener(SWT.KeyDown, this::tableKey);
    table.addListener(SWT.Traverse, this::tableTraverse);
    table.addListener(SWT.MouseUp, this::click);
    table.addListener(SWT.MouseDoubleClick, this::doubleClick);
  }

  private void click(Event event) {
    entryColumn = -1;
    if (event.button == 1 && event.count == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
      boolean onCell = CellCursor.columnAt(table, event) >= 0;
      boolean onBlankRow = owner.rowAt(owner.row()) == null;
      if (onCell && (onBlankRow || owner.field().kind() == Field.Kind.FLAG)) {
        open(null);
      } else if (onBlankRow && table.getItem(new Point(event.x, event.y)) != null) {
        owner.addRow();
      }
    }
  }

  private void doubleClick(Event event) {
    if (CellCursor.columnAt(table, event) >= 0 && owner.field().kind() != Field.Kind.FLAG) {
      open(null);
    }
  }

  private void tableKey(Event event) {
    // AltGr, with which many keyboards type, arrives as Ctrl and Alt together.
    int held = event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
    boolean plain = held == 0 || held == (SWT.CTRL | SWT.ALT);
    if (event.keyCode == SWT.F2 || event.character == SWT.CR || event.character == ' ') {
      event.doit = false;
      open(null);
    } else if (event.character == SWT.BS) {
      event.doit = false;
      open("");
    } else if (plain && !Character.isISOControl(event.character)) {
      event.doit = false;
      open(String.valueOf(event.character));
    } else if (event.keyCode != SWT.SHIFT && event.keyCode != SWT.TAB) {
      entryColumn = -1;
    }
  }

  private void tableTraverse(Event event) {
    int step = tabStep(event);
    int next = owner.column() + step;
    if (step != 0 && next >= 0 && next < owner.fields().size()) {
      consume(event);
      owner.moveTo(owner.row(), next);
    }
  }

  private static int tabStep(Event event) {
    return switch (event.detail) {
      case SWT.TRAVERSE_TAB_NEXT -> 1;
      case SWT.TRAVERSE_TAB_PREVIOUS -> -1;
      default -> 0;
    };
  }

  private static void consume(Event traversal) {
    traversal.doit = true;
    traversal.detail = SWT.TRAVERSE_NONE;
  }

  /** Starts editing with the given text, or with the cell's own if that is null. */
  void open(String typed) {
    if (text != null || owner.row() >= table.getItemCount() || !owner.field().isEditable()) {
      return;
    }
    field = owner.field();
    object = owner.rowAt(owner.row());
    if (field.kind() == Field.Kind.FLAG) {
      owner.set(object, field, object != null && field.isSet(object) ? Field.NO : Field.YES);
      return;
    }
    text = new Text(table, field.kind() == Field.Kind.NUMBER ? SWT.RIGHT : SWT.NONE);
    text.setText(typed != null ? typed : object == null ? "" : field.get(object));
    text.addListener(SWT.Traverse, this::textTraverse);
    text.addListener(SWT.KeyDown, this::textKey);
    text.addListener(SWT.FocusOut, event -> leave((Text) event.widget));
    new FocusCommands(owner.host().getSite(), text)
        .add(IWorkbenchCommandConstants.EDIT_UNDO, this::close)
        .add(IWorkbenchCommandConstants.FILE_SAVE, this::save);
    table.showItem(table.getItem(owner.row()));
    editor.setEditor(text, table.getItem(owner.row()), owner.column() + 1);
    text.setFocus();
    text.setSelection(typed == null ? 0 : typed.length(), text.getCharCount());
  }

  /** The editor may not be dirty yet, in which case its own Save would be disabled. */
  private void save() {
    if (commit()) {
      close();
      IWorkbenchPage page = owner.host().getSite().getPage();
      page.saveEditor(page.getActiveEditor(), false);
    }
  }

  // Changing the table while the toolkit is moving the focus is not safe.
  private void leave(Text left) {
    table
        .getDisplay()
        .asyncExec(
            () -> {
              if (left == text && !left.isDisposed()) {
                finish();
              }
            });
  }

  private void textTraverse(Event event) {
    int step = tabStep(event);
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      consume(event);
      close();
      owner.announce();
    } else if (event.detail == SWT.TRAVERSE_RETURN) {
      consume(event);
      commitAndMove(1, entryColumn < 0 ? owner.column() : entryColumn);
    } else if (step != 0) {
      consume(event);
      entryColumn = entryColumn < 0 ? owner.column() : entryColumn;
      commitAndMove(0, owner.column() + step);
    }
  }

  private void textKey(Event event) {
    if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      event.doit = false;
      commitAndMove(event.keyCode == SWT.ARROW_UP ? -1 : 1, owner.column());
    }
  }

  private void commitAndMove(int rowStep, int column) {
    // Chosen first, as the edit may move this row in a sorted table.
    T neighbour = rowStep == 0 ? null : owner.rowAt(owner.row() + rowStep);
    if (commit()) {
      close();
      int place = neighbour == null ? -1 : owner.shown().indexOf(neighbour);
      owner.moveTo(place < 0 ? owner.row() + rowStep : place, column);
      entryColumn = rowStep == 0 ? entryColumn : -1;
    }
  }

  private boolean commit() {
    // An undo may have taken the row away meanwhile.
    if (object != null && !owner.rows().all().contains(object)) {
      return true;
    }
    committing = true;
    try {
      return owner.set(object, field, text.getText());
    } finally {
      committing = false;
    }
  }

  /** Takes over the text, or drops it if it is refused. */
  void finish() {
    if (text != null && !committing) {
      commit();
      close();
    }
  }

  private void close() {
    Text closing = text;
    text = null;
    if (closing.isFocusControl()) {
      table.setFocus();
    }
    closing.dispose();
  }
}
