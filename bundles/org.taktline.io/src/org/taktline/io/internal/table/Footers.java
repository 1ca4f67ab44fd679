package org.taktline.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.taktline.io.internal.Limits;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;

/**
 * Tells the tasks of a table from its totals, section headings and notes. A row that has
 * precedences or a file key, or that another row names, is always a task.
 */
final class Footers {
  private static final Pattern TOTAL =
      Pattern.compile(
          "((grand|sub) ?)?(totals?|totaux|totale|totais|totales|sum|soma|suma|somme|summe|gesamt\\w*|zwischensumme|insgesamt)( .*)?|.* totals?");
  private static final Pattern FIGURE =
      Pattern.compile(
          "(cycle|takt)( time)?|taktzeit|zykluszeit|(tempo|tiempo|temps) (ciclo|cycle)|average|mean|media|promedio|moyenne|mittelwert|demand|demanda|work content");

  private final Layout layout;
  private final int ids;
  private final int names;
  private final int keys;
  private final Times anyTimes = new Times(new Numbers('.'), null, warning -> {});
  private final List<Column> times;
  private final List<Column> links;
  private final List<Column> details;

  private Footers(Layout layout) {
    this.layout = layout;
    ids = layout.indexOf(Role.TASK);
    names = layout.indexOf(Role.NAME);
    keys = layout.indexOf(Role.KEY);
    times = layout.columns(column -> column.role().isTaskTime());
    links = layout.columns(column -> column.role().isLink());
    details =
        layout.columns(
            column ->
                !Set.of(Role.TASK, Role.NAME, Role.NOTE, Role.IGNORED).contains(column.role()));
  }

  /** Tells whether a row begins with a word such as total. */
  static boolean isFooter(Row row) {
    return row.filled().stream().limit(1).anyMatch(Footers::isFooterWord);
  }

  static boolean isFooterWord(String text) {
    if (text.length() < 3 || Character.isDigit(text.charAt(0))) {
      return text.equals("\u03A3") || text.equals("\u2211");
    }
    String words = Headers.normalize(text.replaceFirst("\\(.*", ""));
    return TOTAL.matcher(words).matches() || FIGURE.matcher(words).matches();
  }

  /** Returns the rows that are tasks, and records each other row that might have been one. */
  static List<Row> taskRows(Layout layout) {
    return new Footers(layout).select();
  }

  private List<Row> select() {
    List<Row> body = layout.body();
    int end = endOfTable(body);
    int lastTask = end - 1;
    while (lastTask > 0 && (isTotal(body.get(lastTask)) || !hasTime(body.get(lastTask)))) {
      lastTask--;
    }
    double sum = 0;
    double closed = 0; // The sum at the last subtotal.
    Map<Integer, Boolean> suspects = new TreeMap<>();
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      double time = roughTime(row);
      boolean adds = isClose(time, sum) || isClose(time, sum - closed);
      boolean total =
          isTotal(row) && (i > lastTask || adds || !hasTime(row) || row.text(ids).isEmpty());
      if (row.cell(keys).isBlank()
          && (total
              || isRemark(row, i >= end, body.get(0))
              || i == end - 1 && adds && isUnlikeAll(body, i))) {
        suspects.put(i, row.filled().size() > 1 || i < end);
        closed = total ? sum : closed;
      } else {
        sum += time;
        if (adds
            && i == end - 1
            && i > 2
            && row.cell(keys).isBlank()
            && links.stream().allMatch(link -> Marks.isNothing(row.text(link.index())))) {
          layout.assume(
              "row "
                  + row.number()
                  + " was read as a task, but its time is the sum of those above; if it is a total, call it Total");
        }
      }
    }
    return suspects.isEmpty() ? body : without(body, suspects);
  }

  /** Leaves out the suspects that are not linked; each says whether it might have been a task. */
  private List<Row> without(List<Row> body, Map<Integer, Boolean> suspects) {
    suspects.keySet().removeAll(linked(body));
    List<String> doubts =
        suspects.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(e -> body.get(e.getKey()))
            .map(row -> "row " + row.number() + " " + Words.quote(row.filled().get(0)))
            .toList();
    if (!doubts.isEmpty()) {
      layout.assume("left out as a total or a note: " + Words.list(doubts));
    }
    return IntStream.range(0, body.size())
        .filter(i -> !suspects.containsKey(i))
        .mapToObj(body::get)
        .toList();
  }

  /** Returns the place after the last row of the last block that begins like a task. */
  private int endOfTable(List<Row> body) {
    int end = body.size();
    for (int i = body.size() - 1; i > 0; i--) {
      Row row = body.get(i);
      if (hasTime(row) && !isTotal(row) && !isUnlike(row.text(ids), body.get(0).text(ids))) {
        break;
      }
      end = row.number() > body.get(i - 1).number() + 1 ? i : end;
    }
    return end;
  }

  private boolean isTotal(Row row) {
    if (!row.text(ids).isEmpty()) {
      return isFooterWord(row.text(ids));
    }
    return row.filled().stream().anyMatch(Footers::isFooterWord);
  }

  private boolean isRemark(Row row, boolean belowTable, Row first) {
    String id = row.text(ids);
    boolean bare = details.stream().allMatch(column -> row.cell(column.index()).isBlank());
    if (belowTable) {
      return id.isEmpty()
          || isProse(id) && (!hasTime(row) || isUnlike(id, first.text(ids)))
          || bare && isWord(id);
    }
    return bare
            && (id.isEmpty()
                || (isProse(id)
                        || isWord(id)
                            && layout.body().stream()
                                .limit(20)
                                .filter(this::hasTime)
                                .noneMatch(r -> isWord(r.text(ids))))
                    && row.text(names).isEmpty())
        || !hasTime(row) && (id.startsWith("#") || id.startsWith("*") || id.contains(": "));
  }

  /** Finds a total in any language: it holds the sum, and it alone has a word or no id. */
  private boolean isUnlikeAll(List<Row> body, int last) {
    String id = body.get(last).text(ids);
    return last >= 2
        && (id.isEmpty()
            || isWord(id)
                && body.stream()
                    .limit(last)
                    .filter(this::hasTime)
                    .noneMatch(row -> isWord(row.text(ids))));
  }

  private static boolean isClose(double time, double sum) {
    return sum > 0 && Math.abs(sum - time) <= 1e-3 * sum;
  }

  private double roughTime(Row row) {
    try {
      return anyTimes.parse(row.cell(times.get(0).index())).doubleValue();
    } catch (BadCell e) {
      return 0;
    }
  }

  private Set<Integer> linked(List<Row> body) {
    TaskIndex index = new TaskIndex(body.stream().map(row -> row.text(ids)).toList(), List.of());
    Set<Integer> linked = new HashSet<>();
    long relations = 0;
    for (int i = 0; i < body.size() && relations <= Limits.RELATIONS; i++) {
      for (Column column : links) {
        Set<Integer> named = index.resolveKnown(body.get(i).cell(column.index()));
        relations += named.size();
        linked.addAll(named);
        if (!named.isEmpty()) {
          linked.add(i);
        }
      }
    }
    return linked;
  }

  private boolean hasTime(Row row) {
    return times.stream().anyMatch(column -> Times.isTime(row.cell(column.index())));
  }

  private static boolean isUnlike(String id, String firstId) {
    return id.isEmpty() || isProse(id) && !isProse(firstId);
  }

  private static boolean isProse(String text) {
    return text.contains(" ") || text.endsWith(":");
  }

  private static boolean isWord(String text) {
    return text.codePoints().allMatch(c -> Character.isLetter(c) || c == ' ' || c == ':')
        && (text.length() > 2 || text.codePoints().anyMatch(Character::isIdeographic));
  }
}
