package org.taktline.io.internal.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.taktline.io.Source;
import org.taktline.io.internal.Limits;
import org.taktline.model.InputException;

/**
 * Reads text whose cells are separated by blanks: in aligned columns, by wide gaps, or word by word
 * with a list in the last column.
 */
final class BlankSeparatedText {
  /** A unit in brackets stays with the word before it. */
  private static final Pattern WORD =
      Pattern.compile("\"[^\"]*+\"(?!\\S)|\\S++(?: [(\\[]\\p{L}++\\.?[)\\]](?!\\S))?");

  private static final Pattern WIDE_GAP = Pattern.compile(" {2,}+|\\s*+\\t\\s*+");
  private static final Pattern RULE = Pattern.compile("[-=+_ ]++");
  private static final Pattern LONE_DELIMITER = Pattern.compile("\\s[;|]|[;|]$");
  private static final int SAMPLE_LINES = 200;
  private static final int HEADING_LINES = 20;

  private final List<Line> lines = new ArrayList<>();

  /** The place of the header, or -1. */
  private final int header;

  private record Line(int number, String text) {
    List<String> words() {
      return WORD.matcher(text).results().limit(Limits.ROWS).map(MatchResult::group).toList();
    }

    boolean hasFigure() {
      return words().stream().anyMatch(BlankSeparatedText::isFigure);
    }

    boolean has(char delimiter) {
      return text.indexOf(delimiter) >= 0;
    }

    Line before(char delimiter) {
      return has(delimiter) ? new Line(number, text.substring(0, text.indexOf(delimiter))) : this;
    }

    String[] gapped() {
      return WIDE_GAP.split(text.strip());
    }
  }

  private BlankSeparatedText(String text, int mostLines) {
    int number = 0;
    for (var each = text.lines().iterator(); each.hasNext() && lines.size() < mostLines; ) {
      String line = each.next().replace('\u00A0', ' ').replace("\u3000", "  ").stripTrailing();
      number++;
      if (!line.isEmpty() && !RULE.matcher(line).matches()) {
        lines.add(new Line(number, line));
      }
    }
    header = findHeader();
  }

  /** Tells whether blanks separate the cells of a text, and not its likeliest delimiter. */
  static boolean fits(String sample, char delimiter) {
    return new BlankSeparatedText(sample, SAMPLE_LINES).outweighs(delimiter);
  }

  static Grid read(Source source, String text) throws InputException {
    BlankSeparatedText table = new BlankSeparatedText(text, Integer.MAX_VALUE);
    table.refuseSecondSeparator(source);
    List<Integer> cuts = table.alignedCuts();
    boolean gapped = cuts.isEmpty() && table.isGapped();
    int width = cuts.isEmpty() && !gapped ? table.wordColumns(source) : Limits.COLUMNS;
    GridBudget budget = new GridBudget(source);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < table.lines.size(); i++) {
      Line line = table.lines.get(i);
      List<String> texts =
          i < table.header
              ? List.of(line.text())
              : !cuts.isEmpty()
                  ? cut(line.text(), cuts)
                  : gapped ? List.of(line.gapped()) : joinTail(line.words(), width);
      budget.add(
          rows, Row.of(line.number(), texts.stream().map(BlankSeparatedText::cell).toList()));
    }
    source.warn("the cells were taken to be separated by blanks");
    return new Grid("", rows, ' ', false);
  }

  /** The header is the last line of words above the figures, or else the first of all. */
  private int findHeader() {
    int found = lines.stream().limit(HEADING_LINES).anyMatch(Line::hasFigure) ? -1 : 0;
    for (int i = 0;
        i < Math.min(HEADING_LINES, (lines.size() + 1) / 2) && i + 1 < lines.size();
        i++) {
      if (!lines.get(i).hasFigure()
          && lines.get(i).words().size() > 1
          && lines.get(i + 1).hasFigure()) {
        return i;
      }
    }
    return found;
  }

  /** Returns the header and all below it. */
  private List<Line> table() {
    return lines.subList(Math.max(header, 0), lines.size());
  }

  private List<Line> body() {
    return lines.subList(Math.min(header + 1, lines.size()), lines.size());
  }

  private boolean outweighs(char delimiter) {
    List<Line> body = body();
    long split = body.stream().filter(line -> line.has(delimiter)).count();
    if (body.isEmpty() || isHeadedBy(delimiter)) {
      return false;
    }
    if (split == 0) {
      return table().get(0).words().size() > 1
          && isMost(body.stream().filter(line -> line.words().size() > 1).count());
    }
    // What the delimiter would leave as the first cell holds an id and a time, or an id like Op 10.
    List<List<String>> firstCells =
        body.stream().map(line -> line.before(delimiter).words()).toList();
    boolean onlyIds =
        split == body.size()
            && header < 0
            && firstCells.stream().allMatch(words -> words.size() == 2 && !isFigure(words.get(0)));
    return !onlyIds
        && isMost(
            firstCells.stream()
                .filter(words -> words.stream().skip(1).anyMatch(BlankSeparatedText::isFigure))
                .count());
  }

  /** Tells whether the delimiter splits a line of words at the top, as it does most below. */
  private boolean isHeadedBy(char delimiter) {
    return isMost(lines.stream().filter(line -> line.has(delimiter)).count())
        && lines.stream()
            .limit(HEADING_LINES)
            .anyMatch(line -> line.has(delimiter) && !line.before(delimiter).hasFigure());
  }

  private boolean isMost(long count) {
    return 2 * count > body().size();
  }

  private void refuseSecondSeparator(Source source) throws InputException {
    boolean inEveryLine =
        header < 0 && lines.stream().allMatch(line -> line.has(';') || line.has('|'));
    for (Line line : table()) {
      if (inEveryLine || LONE_DELIMITER.matcher(line.text()).find()) {
        throw source.fault(
            "line "
                + line.number()
                + " separates its cells both by blanks and by semicolons or bars, so its columns are in doubt; put the same separator between all cells, below a header such as task;time;predecessors");
      }
    }
  }

  /** Returns where the columns after the first begin, if the lines are padded to align them. */
  private List<Integer> alignedCuts() {
    if (table().stream().allMatch(line -> line.gapped().length < 2)
        || table().stream().anyMatch(line -> line.has('\t'))) {
      return List.of();
    }
    BitSet top = ink(table().subList(0, 1));
    BitSet rest = ink(table().subList(1, table().size()));
    BitSet all = ink(table());
    List<Integer> cuts = new ArrayList<>();
    int start = all.nextSetBit(0);
    for (int next = all.nextSetBit(all.nextClearBit(start));
        next > 0;
        next = all.nextSetBit(all.nextClearBit(next))) {
      int end = all.nextClearBit(next);
      // One blank is a gap only where the first line and others have words on both its sides.
      boolean shared =
          !top.get(next, end).isEmpty()
              && !rest.get(next, end).isEmpty()
              && !rest.get(start, next).isEmpty();
      if (!all.get(next - 2) || shared) {
        cuts.add(next);
        start = next;
      }
    }
    boolean aligned =
        table().stream()
            .flatMap(line -> cut(line.text(), cuts).stream())
            .noneMatch(cell -> cell.strip().contains("  "));
    return aligned && hasColumnOfFigures(cuts) ? cuts : List.of();
  }

  private boolean hasColumnOfFigures(List<Integer> cuts) {
    List<List<String>> sample =
        body().stream().limit(SAMPLE_LINES).map(line -> cut(line.text(), cuts)).toList();
    return body().stream().noneMatch(Line::hasFigure)
        || IntStream.rangeClosed(1, cuts.size())
            .anyMatch(
                column ->
                    2 * sample.stream().filter(cells -> isFigure(cells.get(column).strip())).count()
                        > sample.size());
  }

  private boolean isGapped() {
    return table().stream().allMatch(line -> line.gapped().length > 1);
  }

  /**
   * Returns the number of columns. Only the last may be empty or hold several words, in the header
   * too, so the first task shows where that one begins.
   */
  private int wordColumns(Source source) throws InputException {
    List<List<String>> words = body().stream().map(Line::words).toList();
    int headers = header < 0 ? Limits.COLUMNS : lines.get(header).words().size();
    if (header >= 0 && words.stream().allMatch(line -> line.size() < headers)) {
      throw source.fault(
          "line "
              + lines.get(header).number()
              + " has more words than any line below it, so blanks cannot tell its columns; separate the cells by commas or tabs");
    }
    List<String> start =
        header >= 0
            ? words.get(0)
            : words.stream().min(Comparator.comparing(List::size)).orElseThrow();
    boolean marksNone = start.size() > 2 && start.get(start.size() - 1).matches("0|\\p{Pd}++");
    return Math.min(headers, Math.max(2, start.size()) + (marksNone ? 0 : 1));
  }

  private static BitSet ink(List<Line> lines) {
    BitSet ink = new BitSet();
    lines.forEach(
        line ->
            IntStream.range(0, line.text().length())
                .filter(i -> line.text().charAt(i) != ' ')
                .forEach(ink::set));
    return ink;
  }

  private static List<String> cut(String text, List<Integer> cuts) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int cut : cuts) {
      int to = Math.min(cut, text.length());
      cells.add(text.substring(from, to));
      from = to;
    }
    cells.add(text.substring(from));
    return cells;
  }

  private static List<String> joinTail(List<String> words, int width) {
    if (words.size() <= width) {
      return words;
    }
    List<String> cells = new ArrayList<>(words.subList(0, width - 1));
    cells.add(String.join(" ", words.subList(width - 1, words.size())));
    return cells;
  }

  private static Cell cell(String text) {
    return Cell.of(text.strip().replaceFirst("^\"([^\"]*+)\"$", "$1")).orError();
  }

  private static boolean isFigure(String word) {
    return Cell.of(word).isFigure();
  }
}
