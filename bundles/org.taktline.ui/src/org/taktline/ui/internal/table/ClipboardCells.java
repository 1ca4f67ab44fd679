package org.taktline.ui.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.taktline.io.Tables;
import org.taktline.model.InputException;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.ui.kit.Values;

/** Rows of cells on the clipboard, as the tab-separated text that spreadsheets exchange. */
final class ClipboardCells {
  private static final Pattern FORMULA = Pattern.compile("[=+@-].*[^\\d. ].*", Pattern.DOTALL);

  private ClipboardCells() {}

  static String join(List<List<String>> cells) {
    return cells.stream()
        .map(row -> row.stream().map(ClipboardCells::quote).collect(Collectors.joining("\t")))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  static void put(Display display, String text) {
    if (text.isEmpty()) {
      return;
    }
    Clipboard clipboard = new Clipboard(display);
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  /** An apostrophe keeps a spreadsheet from running a task's name as a formula. */
  private static String quote(String cell) {
    String text = FORMULA.matcher(cell).matches() ? "'" + cell : cell;
    return text.chars().anyMatch(c -> c < ' ' || c == '"')
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  /** The clipboard's text; empty if it holds none. */
  static String text(Display display) {
    Clipboard clipboard = new Clipboard(display);
    try {
      return Values.format(clipboard.getContents(TextTransfer.getInstance()));
    } finally {
      clipboard.dispose();
    }
  }

  static List<List<String>> split(String text) {
    try {
      return Tables.cells(text).stream()
          .map(row -> row.stream().map(ClipboardCells::unguard).toList())
          .toList();
    } catch (InputException e) {
      throw new EditRefusedException("Nothing was pasted: " + e.getMessage());
    }
  }

  private static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).matches()
        ? cell.substring(1)
        : cell;
  }
}
