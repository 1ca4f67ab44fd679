package org.taktline.io.internal.grid;

/**
 * Keeps text in a CSV file from becoming a formula when a spreadsheet opens it, by the leading
 * apostrophe that spreadsheets themselves use. Reading takes the apostrophe off again.
 */
public final class FormulaGuard {
  private static final String TRIGGERS = "=+-@\t\r";

  private FormulaGuard() {}

  /** Returns the text as it is to be written. */
  public static String guard(String text) {
    return isRisky(text) ? "'" + text : text;
  }

  static String unguard(String text) {
    return text.startsWith("'") && isRisky(text) ? text.substring(1) : text;
  }

  private static boolean isRisky(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && TRIGGERS.indexOf(text.charAt(first)) >= 0;
  }
}
