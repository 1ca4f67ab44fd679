package org.taktline.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.cli.internal.Terminal;
import org.taktline.report.text.TextGrid;

/** Aligns columns: figures to the right, and a long last column over several lines. */
public final class TextTable {
  private static final int WIDTH = 110;
  private static final int NARROWEST_WRAP = 40;
  private static final String GAP = "  ";

  private final List<TextGrid.Column> columns;
  private final List<List<String>> rows = new ArrayList<>();

  /** Begins a table with these headers. A column that stays blank below its header is left out. */
  public TextTable(String... headers) {
    this(Stream.of(headers).map(header -> new TextGrid.Column(header, false)).toList());
  }

  TextTable(List<TextGrid.Column> columns) {
    this.columns = columns;
    row(columns.stream().map(TextGrid.Column::heading).toList());
  }

  /** Adds a row, with a cell for each header. */
  public void row(String... cells) {
    row(List.of(cells));
  }

  void row(List<String> cells) {
    rows.add(cells.stream().map(Terminal::printable).toList());
  }

  /** Breaks text between words, and indents it under the end of its prefix; nothing for no text. */
  public static String wrap(String prefix, String text, int width) {
    if (text.isBlank()) {
      return "";
    }
    StringBuilder lines = new StringBuilder(prefix);
    int room = Math.max(NARROWEST_WRAP, width - widthOf(prefix));
    int used = 0;
    for (String word : Terminal.printable(text).strip().split(" ")) {
      if (used > 0 && used + 1 + widthOf(word) > room) {
        lines.append(System.lineSeparator()).append(" ".repeat(widthOf(prefix)));
        used = 0;
      }
      if (!word.isEmpty()) {
        lines.append(used > 0 ? " " : "").append(word);
        used += widthOf(word) + (used > 0 ? 1 : 0);
      }
    }
    return lines.append(System.lineSeparator()).toString();
  }

  @Override
  public String toString() {
    List<List<String>> body = rows.subList(1, rows.size());
    int[] shown =
        IntStream.range(0, rows.get(0).size())
            .filter(c -> body.stream().anyMatch(row -> !row.get(c).isEmpty()))
            .toArray();
    int[] widths =
        IntStream.of(shown)
            .map(c -> rows.stream().mapToInt(row -> widthOf(row.get(c))).max().orElse(0))
            .toArray();
    boolean[] numeric = new boolean[shown.length];
    for (int i = 0; i < shown.length; i++) {
      numeric[i] = columns.get(shown[i]).numeric();
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : shown.length == 0 ? List.<List<String>>of() : rows) {
      StringBuilder line = new StringBuilder();
      int last = shown.length - 1;
      for (int i = 0; i < (numeric[last] ? shown.length : last); i++) {
        String cell = row.get(shown[i]);
        String padding = " ".repeat(widths[i] - widthOf(cell));
        line.append(numeric[i] ? padding + cell : cell + padding).append(GAP);
      }
      boolean wraps = !numeric[last] && !row.get(shown[last]).isBlank();
      text.append(
          wraps
              ? wrap(line.toString(), row.get(shown[last]), WIDTH)
              : line.toString().stripTrailing() + System.lineSeparator());
    }
    return text.toString();
  }

  /** East Asian characters take two columns of a terminal. */
  private static int widthOf(String text) {
    int width = text.length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      width += c >= 0x2E80 && c < 0xD7A4 || c > 0xFF00 && c <= 0xFF60 ? 1 : 0;
    }
    return width;
  }
}
