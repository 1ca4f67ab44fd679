package org.taktline.io.internal.table;

import java.util.Locale;
import java.util.Set;
import org.taktline.io.internal.grid.Row;

/** Knows the labels of rows that hold a total, or a figure such as the takt time. */
final class TotalWords {
  private static final Set<String> TOTALS = Vocabulary.phrases("total");
  private static final Set<String> SUMS = Vocabulary.phrases("total", "subtotal");
  private static final Set<String> FIGURES = Vocabulary.phrases("figure");
  private static final Set<String> MEASURES =
      Vocabulary.phrases("column.time", "column.time.maybe", "figure");
  private static final Set<String> SIGNS = Vocabulary.words("total");

  private TotalWords() {}

  /** Tells whether a row begins with such a label. */
  static boolean begins(Row row) {
    return row.filled().stream().limit(1).anyMatch(TotalWords::isLabel);
  }

  /** Tells whether the text could be such a label, although "Total check" could be a task too. */
  static boolean isLabel(String text) {
    String words = words(text);
    int first = words.indexOf(' ');
    return isPlainLabel(text, words)
        || SUMS.contains(words)
        || first > 0
            && (SUMS.contains(words.substring(0, first))
                || SUMS.contains(words.substring(words.lastIndexOf(' ') + 1)))
        || words.length() > 2
            && Vocabulary.isUnspaced(words.charAt(0))
            && SUMS.contains(words.substring(words.length() - 2));
  }

  /** Tells whether the text is the label of a sum, and not of another figure. */
  static boolean isSum(String text) {
    return isLabel(text) && !FIGURES.contains(words(text));
  }

  /** Tells whether the text speaks of the whole line and nothing else: "Total time", "Takt". */
  static boolean isPlainLabel(String text) {
    return isPlainLabel(text, words(text));
  }

  private static boolean isPlainLabel(String text, String words) {
    int first = words.indexOf(' ');
    int last = words.lastIndexOf(' ');
    return text.length() == 1 && SIGNS.contains(text.toLowerCase(Locale.ROOT))
        || TOTALS.contains(words)
        || FIGURES.contains(words)
        || first > 0
            && TOTALS.contains(words.substring(0, first))
            && MEASURES.contains(words.substring(first + 1))
        || last > 0
            && TOTALS.contains(words.substring(last + 1))
            && MEASURES.contains(words.substring(0, last));
  }

  private static String words(String text) {
    if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
      return "";
    }
    int bracket = text.replace('\uFF08', '(').replace('[', '(').indexOf('(');
    return Vocabulary.normalize(bracket < 0 ? text : text.substring(0, bracket));
  }
}
