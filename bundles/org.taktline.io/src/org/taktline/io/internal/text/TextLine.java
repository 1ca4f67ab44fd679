package org.taktline.io.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.taktline.io.Source;
import org.taktline.io.internal.Decoder;
import org.taktline.io.internal.Faults;
import org.taktline.io.internal.Limits;
import org.taktline.io.internal.TextSize;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.table.BadCell;
import org.taktline.io.internal.table.Numbers;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/**
 * A line of a benchmark file that is not blank.
 *
 * @param number its number, from 1
 * @param text its text, without blanks around it
 */
record TextLine(int number, String text) {
  private static final Numbers NUMBERS = new Numbers('.');

  /** Splits a file into lines. Only comments hold other than ASCII, so no encoding is in doubt. */
  static List<TextLine> of(Source source) throws InputException {
    TextSize.check(
        source,
        Limits.RELATIONS + 3 * Limits.ROWS,
        Limits.exceeded(Limits.RELATIONS, "precedence relations"));
    String text = Decoder.decode(source.open().readAllBytes(), source, warning -> {});
    List<TextLine> lines = new ArrayList<>();
    int number = 0;
    for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
      String line = Cell.of(each.next()).text();
      number++;
      if (!line.isEmpty() && !line.startsWith("```")) {
        lines.add(new TextLine(number, line));
      }
    }
    return lines;
  }

  String place() {
    return "line " + number;
  }

  /** Splits at the separator into no more words than any line needs. */
  String[] words(Pattern separator) {
    return separator.split(text, Limits.COLUMNS);
  }

  /** Reads a word of this line as a number of zero or more, or records the fault and gives 0. */
  BigDecimal amount(String word, Faults faults) {
    try {
      return NUMBERS.parse(Cell.of(word));
    } catch (BadCell e) {
      faults.add(place(), e.getMessage());
      return BigDecimal.ZERO;
    }
  }

  /** Reads the whole line as the number of tasks, stations or levels. */
  int count(Source source, String what) throws InputException {
    if (!text.matches("0*+[1-9]\\d*+")) {
      throw source.fault(place() + ": " + Words.quote(text) + " is not a number of " + what);
    }
    if (text.length() > 9 || Integer.parseInt(text) > Limits.TASKS) {
      throw source.fault(
          place() + ": " + Words.quote(text) + " is " + Limits.exceeded(Limits.TASKS, what));
    }
    return Integer.parseInt(text);
  }
}
