package org.taktline.io.internal.grid;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.taktline.io.support.Words;

/**
 * A cell's content.
 *
 * @param text what it holds, without blanks around it
 * @param kind what the file says that it is; delimited text has only texts and errors
 * @param carried whether it repeats a merged cell that begins in a row above
 */
public record Cell(String text, Kind kind, boolean carried) {
  /** The cell with nothing in it. */
  public static final Cell BLANK = new Cell("", Kind.TEXT);

  /** LibreOffice keeps the saved values unless it is asked. */
  static final String RECALCULATE =
      "open the file in a spreadsheet, recalculate it (Excel: Ctrl+Alt+F9, LibreOffice: Ctrl+Shift+F9) and save it";

  /** Excel's error values, which it translates, and LibreOffice's. */
  private static final Pattern ERROR_VALUE =
      Pattern.compile(
          "#(N/[AD]|NV|N/B|YOK|\\u041D/\\u0414|[\\p{Lu}\\u00A1\\u00BF][\\p{Lu}/0_.]++[!?])|Err:\\d{3}");

  private static final Pattern FIGURE = Pattern.compile("[.,]?\\d[\\d.,:]*+");

  /** What a workbook says about a cell. A time of day or a duration is text such as 0:01:30. */
  public enum Kind {
    /** Text, which may still spell a number. */
    TEXT,
    /** A number, spelled with a decimal point whatever the user's language. */
    NUMBER,
    /** A date: in our tables, nearly always a spreadsheet's misreading of 3-5 or 1.5. */
    DATE,
    /** An error value, such as #N/A. */
    ERROR,
    /** A formula whose value was never computed; the text is the formula. */
    UNCOMPUTED
  }

  /** Makes a cell that stands for itself. */
  public Cell(String text, Kind kind) {
    this(text, kind, false);
  }

  /** Makes a text cell, free of the invisible characters that copying and exporting leave. */
  public static Cell of(String raw) {
    String text = isPlainAscii(raw) ? raw.strip() : clean(raw);
    return text.isEmpty() ? BLANK : new Cell(text, Kind.TEXT);
  }

  static Cell of(boolean yes) {
    return of(yes ? "yes" : "no");
  }

  static Cell uncomputed(String formula) {
    return new Cell("=" + formula, Kind.UNCOMPUTED);
  }

  /** Returns an error cell if the text spells an error value, and else this one. */
  Cell orError() {
    return (text.startsWith("#") || text.startsWith("Err:")) && ERROR_VALUE.matcher(text).matches()
        ? new Cell(text, Kind.ERROR)
        : this;
  }

  /** Says why the cell has no value, and how to give it one. Such a cell is not even a label. */
  public Optional<String> defect() {
    return switch (kind) {
      case ERROR ->
          Optional.of("the cell holds the error " + text + "; mend its formula, or clear it");
      case UNCOMPUTED ->
          Optional.of(Words.quote(text) + " is a formula without a value; " + RECALCULATE);
      default -> Optional.empty();
    };
  }

  /** Tells whether the cell looks like a number or a time, whatever the decimal mark. */
  boolean isFigure() {
    return FIGURE.matcher(text).matches();
  }

  /** Tells whether the cell is empty, or 0 as a number or a time. */
  boolean isZeroOrBlank() {
    return text.chars().allMatch(c -> c == '0' || c == ':');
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
