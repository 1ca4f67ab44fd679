package org.taktline.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.support.Words;

/** Reads the cells that hold neither times nor tasks. */
public final class Marks {
  private static final Set<String> NOTHING =
      Set.of(
          "none", "nil", "null", "n/a", "na", "n.a.", "nan", "[]", "()", "{}", "/", "\u2205",
          "nenhum", "nenhuma", "ninguno", "ninguna", "kein", "keine", "keiner", "aucun", "aucune",
          "néant");
  private static final Set<String> YES =
      Set.of(
          "yes",
          "y",
          "true",
          "1",
          "1.0",
          "x",
          "sim",
          "s",
          "sí",
          "si",
          "ja",
          "j",
          "oui",
          "wahr",
          "vrai",
          "verdadeiro",
          "verdadero");
  private static final Set<String> NO =
      Set.of(
          "no", "n", "false", "0", "0.0", "não", "nao", "nein", "non", "falsch", "faux", "falso");

  private Marks() {}

  /** Tells whether the text is a way to say "nothing": a blank, dashes, or a word such as none. */
  public static boolean isNothing(String text) {
    return text.chars()
            .allMatch(
                c -> c == '_' || c == ' ' || Character.getType(c) == Character.DASH_PUNCTUATION)
        || NOTHING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Reads yes or no. */
  public static boolean flag(String text) throws BadCell {
    String word = text.toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word) && !isNothing(word)) {
      throw new BadCell(Words.quote(text) + " is neither yes nor no");
    }
    return YES.contains(word);
  }

  /** Reads a set of stations, and spells it as the model does: {@code 2..4 15}. */
  public static String stations(Cell cell) throws BadCell {
    BadCell.refuseDate(cell);
    List<String> spans = new ArrayList<>();
    String text =
        cell.text()
            .replaceAll("(?<=\\d) ?(\\.\\.\\.?|[-\u2013\u2026]) ?", "..")
            .replaceAll("(?<=\\p{L}) (?=\\d)", "");
    for (String span : text.split("[\\s,;/|\\[\\]]++")) {
      int dots = span.indexOf("..");
      if (dots >= 0) {
        int low = Numbers.ordinal(Cell.of(span.substring(0, dots)));
        int high = Numbers.ordinal(Cell.of(span.substring(dots + 2)));
        if (low > high) {
          throw new BadCell(Words.quote(cell.text()) + " runs backwards");
        }
        spans.add(low + ".." + high);
      } else if (!span.isEmpty()) {
        spans.add(String.valueOf(Numbers.ordinal(Cell.of(span))));
      }
    }
    if (spans.isEmpty()) {
      throw new BadCell(Words.quote(cell.text()) + " names no station");
    }
    return String.join(" ", spans);
  }
}
