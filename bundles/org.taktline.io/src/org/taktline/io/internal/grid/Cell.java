package org.taktline.io.internal.grid;

import java.text.Normalizer;

/**
 * A cell's content.
 *
 * @param text what it holds, without blanks around it
 * @param kind what the file says that it is; delimited text has only {@link Kind#TEXT}
 */
public record Cell(String text, Kind kind) {
  /** The cell with nothing in it. */
  public static final Cell BLANK = new Cell("", Kind.TEXT);

  /** What a workbook says about a cell. A time of day or a duration is text such as 0:01:30. */
  public enum Kind {
    /** Text, which may still spell a number. */
    TEXT,
    /** A number, spelled with a decimal point whatever the user's language. */
    NUMBER,
    /** A date: in our tables, nearly always a spreadsheet's misreading of 3-5 or 1.5. */
    DATE
  }

  /** Makes a text cell, free of the invisible characters that copying and exporting leave. */
  public static Cell of(String raw) {
    String text = isPlainAscii(raw) ? raw.strip() : clean(raw);
    return text.isEmpty() ? BLANK : new Cell(text, Kind.TEXT);
  }

  /** Tells whether the cell is empty. */
  public boolean isBlank() {
    return text.isEmpty();
  }

  private static boolean isPlainAscii(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) < ' ' || raw.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static String clean(String raw) {
    StringBuilder text = new StringBuilder(raw.length());
    for (char c : raw.toCharArray()) {
      if (Character.isSpaceChar(c)) {
        text.append(' ');
      } else if (c == '\n' || c == '\t' || !(Character.isISOControl(c) || isInvisible(c))) {
        text.append(c);
      }
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC).strip();
  }

  private static boolean isInvisible(char c) {
    return c == 0x200B || c == 0x200E || c == 0x200F || c == 0xFEFF || c >= 0xFFFE;
  }
}
