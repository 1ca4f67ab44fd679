package org.taktline.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.taktline.ui.internal.table.FieldTable;
import org.taktline.ui.kit.Field;
import org.taktline.ui.testkit.Robot;

/** Reads and types in the line editor's forms and tables. */
final class Ui {

  private Ui() {}

  /** The text box of a form's or a wizard's field. */
  static Text field(Control root, String label) {
    return Robot.all(root, Text.class)
        .filter(text -> label.equals(text.getData(Field.class.getName())))
        .findFirst()
        .orElseThrow();
  }

  /** Types into a cell and presses Enter. */
  static void type(FieldTable<?> table, int row, String heading, String text) {
    table.moveTo(row, column(table, heading));
    Event key = new Event();
    key.keyCode = SWT.F2;
    table.control().notifyListeners(SWT.KeyDown, key);
    Robot.all(table.control(), Text.class).findFirst().orElseThrow().setText(text);
    traverse(table, SWT.TRAVERSE_RETURN);
  }

  static void traverse(FieldTable<?> table, int detail) {
    Event event = new Event();
    event.detail = detail;
    Robot.all(table.control(), Text.class)
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Traverse, event);
  }

  static int column(FieldTable<?> table, String heading) {
    int index =
        Stream.of(table.control().getColumns())
            .map(each -> each.getText().strip())
            .toList()
            .indexOf(heading);
    assertThat(index).as("the column " + heading).isPositive();
    return index - 1;
  }

  /** What a column shows, without the blank row. */
  static List<String> texts(FieldTable<?> table, String heading) {
    int column = column(table, heading) + 1;
    return IntStream.range(0, table.shown().size())
        .mapToObj(row -> table.control().getItem(row).getText(column).strip())
        .toList();
  }

  /** Presses a button of the next dialog with that title, once it is open. */
  static CompletableFuture<Void> answer(String title, String button) {
    return Robot.inDialog(title, dialog -> Robot.press(dialog, button));
  }
}
