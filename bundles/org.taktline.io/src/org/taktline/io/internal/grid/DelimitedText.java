package org.taktline.io.internal.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.taktline.io.Source;
import org.taktline.io.internal.Limits;
import org.taktline.io.internal.TextSize;
import org.taktline.model.InputException;

/** Reads text whose cells are separated by commas, semicolons, tabs, bars or blanks. */
public final class DelimitedText {
  /** In order of preference: the rarer a character is inside cells, the likelier it separates. */
  private static final String DELIMITERS = "\t;|,";

  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\t]*+\n");
  private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*+$");
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int SAMPLE_ROWS = 200;

  private DelimitedText() {}

  static Grid read(Source source) throws InputException {
    ForeignFormats.refuseUnlessText(source);
    // Cells may hold line ends, so the exact count comes later.
    TextSize.check(source, 2 * Limits.ROWS, Limits.exceeded(Limits.TASKS, "tasks"));
    String text = source.text();
    if (text.startsWith("```")) {
      text = CODE_FENCE.matcher(text).replaceAll("");
    }
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt() && declared.group(1).charAt(0) != '"') {
      return parse(source, text.substring(declared.end() - 1), declared.group(1).charAt(0));
    }
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
    char delimiter = delimiterOf(sample);
    return BlankSeparatedText.fits(sample, delimiter)
        ? BlankSeparatedText.read(source, text)
        : parse(source, text, delimiter);
  }

  /** Splits what a spreadsheet puts on the clipboard, keeping its empty rows and cells. */
  public static List<List<String>> pasted(String text) throws InputException {
    try (CSVParser parser =
        CSVParser.parse(text, format('\t').builder().setLenientEof(true).get())) {
      return parser.stream()
          .map(row -> row.stream().map(value -> Cell.of(value).text()).toList())
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("", "the pasted text cannot be split into cells: " + e.getMessage());
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  /** Picks the delimiter that splits the most rows into as many cells as a header above them. */
  private static char delimiterOf(String sample) {
    char best = ',';
    double bestScore = 0;
    for (char delimiter : DELIMITERS.toCharArray()) {
      double score = sample.indexOf(delimiter) < 0 ? 0 : score(sample, delimiter);
      if (score > bestScore) {
        best = delimiter;
        bestScore = score;
      }
    }
    return best;
  }

  private static double score(String sample, char delimiter) {
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    int split = 0;
    try (CSVParser parser =
        CSVParser.parse(
            sample,
            format(delimiter).builder().setLenientEof(true).setMaxRows(SAMPLE_ROWS).get())) {
      for (CSVRecord row : parser) {
        if (row.size() > 1) {
          split++;
          rowsByWidth.merge(row.size(), 1, Integer::sum);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      return 0;
    }
    // Rows that are split at all count most, since some programs drop the empty cells at the end.
    return split + rowsByWidth.values().stream().mapToInt(n -> n).max().orElse(0) / (split + 1.0);
  }

  private static Grid parse(Source source, String text, char delimiter) throws InputException {
    refuseEndlessRow(source, text, delimiter);
    GridBudget budget = new GridBudget(source);
    List<Row> rows = new ArrayList<>();
    int number = 0;
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      for (CSVRecord values : parser) {
        List<Cell> cells = new ArrayList<>(values.size());
        for (String value : values.values()) {
          cells.add(Cell.of(FormulaGuard.unguard(value)).orError());
        }
        budget.add(rows, Row.of(++number, cells));
      }
    } catch (IOException | UncheckedIOException e) {
      throw source.fault(
          "row " + (number + 1) + ": a cell opens a quotation mark that is never closed");
    }
    return new Grid("", rows, delimiter, false);
  }

  /** The parser builds a whole row before we see it, so its size is checked beforehand. */
  private static void refuseEndlessRow(Source source, String text, char delimiter)
      throws InputException {
    int columns = 0;
    boolean quoted = false;

    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      columns = c == '\n' ? 0 : c == delimiter && !quoted ? columns + 1 : columns;
      if (columns > Limits.COLUMNS) {
        throw source.fault("a row is " + Limits.exceeded(Limits.COLUMNS, "columns"));
      }
    }
  }
}
