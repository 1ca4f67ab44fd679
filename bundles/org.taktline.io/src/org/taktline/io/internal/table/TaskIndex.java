package org.taktline.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.support.Words;
import org.taktline.model.line.Line;

/** Finds the tasks that a cell names. A task's own id always wins over any other reading. */
public final class TaskIndex {
  /** From the separator least likely to be inside an id to the likeliest. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("\n", "[;\uFF1B|]", "[,\uFF0C\u3001]", "[+&/]", "\\s++")
          .map(Pattern::compile)
          .toList();

  private static final Pattern WHOLE = Pattern.compile("(\\d{1,18})(?:\\.0++)?");
  private static final Pattern DASH = Pattern.compile(" ?(?:\\.\\.\\.?|[-\u2013]) ?");
  private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,18})");
  private static final Set<String> CONJUNCTIONS = Vocabulary.words("and");

  /** A link as project planners write it: an id, a type of two letters, and perhaps a lag. */
  private static final Pattern TYPED_LINK =
      Pattern.compile(
          "(.{1,60}?)(?:(?<=\\d)| )(\\p{L}{2})( ?[-+] ?\\d++(?:[.,]\\d++(?= ?[\\p{L}%]++$))?+ ?[\\p{L}%.]*+)?");

  private static final Set<String> FINISH_START = Vocabulary.words("link.finish-start");
  private static final Set<String> OTHER_LINKS = Vocabulary.words("link.other");
  private static final int SHARED = -1;
  private static final int LONGEST_RANGE = 100;

  private final List<String> ids;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();
  private final Map<String, NavigableMap<Long, Integer>> series = new HashMap<>();
  private @Nullable IdShape shape;
  private String lagged = "";

  /** Indexes tasks by id and, where no id fits, by their names, of which there may be none. */
  public TaskIndex(List<String> ids, List<String> names) {
    this.ids = ids;
    for (int i = 0; i < ids.size(); i++) {
      exact.putIfAbsent(ids.get(i), i);
      loose.merge(loosen(ids.get(i)), i, (a, b) -> SHARED);
    }
    Map<String, Integer> byName = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (!Marks.isNothing(names.get(i))) {
        byName.merge(loosen(names.get(i)), i, (a, b) -> SHARED);
      }
    }
    byName.forEach(loose::putIfAbsent);
  }

  /** Indexes the tasks of a line. */
  public static TaskIndex of(Line line) {
    return new TaskIndex(
        line.getTasks().stream().map(t -> Objects.toString(t.getId(), "")).toList(),
        line.getTasks().stream().map(t -> Objects.toString(t.getName(), "")).toList());
  }

  /** Returns the plainest separator with which a list of these ids can be read back. */
  public static String separatorFor(List<String> ids) {
    String all = String.join("", ids);
    if (all.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-')
        && !ids.contains("-")) {
      return " ";
    }
    return all.matches("(?s).*[,;|\\uFF0C\\uFF1B\\u3001].*") ? "\n" : ", ";
  }

  /** Returns the place of the one task that a cell names. */
  int require(Cell id) throws BadCell {
    int task = find(id.text());
    if (task < 0) {
      throw new BadCell("there is no task " + Words.quote(id.text()));
    }
    return task;
  }

  /** Tells whether the text is an id, letter for letter. */
  boolean isId(String text) {
    return exact.containsKey(text);
  }

  int size() {
    return ids.size();
  }

  /** Returns what most ids look like. */
  IdShape shape() {
    IdShape known = Objects.requireNonNullElseGet(shape, () -> IdShape.commonest(ids));
    shape = known;
    return known;
  }

  /** Returns a warning if a link that was read had a lag, which a line has no place for. */
  Optional<String> droppedLag() {
    return lagged.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "lags are not used: " + Words.quote(lagged) + " only says which task comes first");
  }

  /** Returns a task's place, or -1. */
  public int find(String text) {
    Integer found = exact.get(text);
    return found != null ? found : loose.getOrDefault(loosen(text), SHARED);
  }

  /** Returns the places of the tasks that a cell lists, each once. */
  public Set<Integer> resolve(Cell cell) throws BadCell {
    BadCell.refuseDate(cell);
    Set<Integer> found = new LinkedHashSet<>();
    List<String> unknown = new ArrayList<>();
    if (cell.kind() == Cell.Kind.NUMBER && cell.text().contains(".") && find(cell.text()) < 0) {
      splitNumber(cell.text(), found, unknown);
    } else {
      collect(cell.text(), 0, found, unknown);
    }
    for (String item : unknown) {
      if (typedLink(item, OTHER_LINKS).isPresent()) {
        throw new BadCell(
            Words.quote(item)
                + " is no finish-to-start link, and a line has no other kind; write the id alone if that task must come first");
      }
    }
    if (!unknown.isEmpty()) {
      throw new BadCell(
          "there is no task " + Words.list(unknown.stream().map(Words::quote).toList()));
    }
    return found;
  }

  /** Returns the places of those tasks in a cell that exist. */
  Set<Integer> resolveKnown(Cell cell) {
    Set<Integer> found = new HashSet<>();
    collect(cell.text(), 0, found, new ArrayList<>());
    return found;
  }

  private void collect(String item, int level, Set<Integer> found, List<String> unknown) {
    if (item.isEmpty() || take(item, found)) {
      return;
    }
    String bare = unwrap(item);
    if (take(bare, found)
        || Marks.isNothing(bare)
        || loosen(bare).equals("0")
        || takeRange(bare, found)
        || takeFinishStart(bare, found)) {
      return;
    }
    if (typedLink(bare, OTHER_LINKS).isPresent()) {
      unknown.add(bare);
    } else if (level < SEPARATORS.size()) {
      String[] pieces =
          SEPARATORS.get(level).split(level == SEPARATORS.size() - 1 ? closeRanges(bare) : bare);
      for (int i = 0; i < pieces.length; i++) {
        boolean joins =
            i > 0
                && i < pieces.length - 1
                && CONJUNCTIONS.contains(pieces[i])
                && !exact.containsKey(pieces[i])
                && (find(pieces[i]) < 0 || exact.containsKey(pieces[i - 1]));
        collect(joins ? "" : pieces[i].strip(), level + 1, found, unknown);
      }
    } else if (!takeDashedList(bare, found)) {
      unknown.add(bare);
    }
  }

  /** Takes 3FS and 3FS+2 days. */
  private boolean takeFinishStart(String text, Set<Integer> found) {
    Optional<Matcher> link = typedLink(text, FINISH_START);
    if (link.isPresent() && link.get().group(3) != null && lagged.isEmpty()) {
      lagged = text;
    }
    return link.isPresent() && take(link.get().group(1).strip(), found);
  }

  private Optional<Matcher> typedLink(String text, Set<String> types) {
    Matcher link = TYPED_LINK.matcher(text);
    boolean typed =
        link.matches()
            && types.contains(link.group(2).toLowerCase(Locale.ROOT))
            && find(link.group(2)) < 0
            && find(link.group(1).strip()) >= 0;
    return typed ? Optional.of(link) : Optional.empty();
  }

  private static String closeRanges(String text) {
    return text.replace(" - ", "-").replace(" \u2013 ", "-").replace(" .. ", "..");
  }

  private boolean take(String text, Set<Integer> found) {
    int task = text.isEmpty() ? SHARED : find(text);
    if (task >= 0) {
      found.add(task);
    }
    return task >= 0;
  }

  /** Takes 3-5 and T3-T5 by their numbers, and A-C by the alphabet. */
  private boolean takeRange(String text, Set<Integer> found) {
    if (text.length() > LONGEST_RANGE) {
      return false;
    }
    for (Matcher dash = DASH.matcher(text); dash.find(); ) {
      int low = find(text.substring(0, dash.start()));
      int high = find(text.substring(dash.end()));
      if (low >= 0 && high >= 0) {
        return takeNumbered(ids.get(low), ids.get(high), found)
            || takeLettered(ids.get(low), ids.get(high), found);
      }
    }
    return false;
  }

  private boolean takeNumbered(String first, String last, Set<Integer> found) {
    Matcher low = NUMBERED.matcher(first);
    Matcher high = NUMBERED.matcher(last);
    if (!low.matches()
        || !high.matches()
        || !low.group(1).equals(high.group(1))
        || Long.parseLong(low.group(2)) > Long.parseLong(high.group(2))) {
      return false;
    }
    if (series.isEmpty()) {
      for (int i = 0; i < ids.size(); i++) {
        Matcher id = NUMBERED.matcher(ids.get(i));
        if (id.matches()) {
          series
              .computeIfAbsent(id.group(1), k -> new TreeMap<>())
              .put(Long.valueOf(id.group(2)), i);
        }
      }
    }
    found.addAll(
        series
            .getOrDefault(low.group(1), new TreeMap<>())
            .subMap(Long.valueOf(low.group(2)), true, Long.valueOf(high.group(2)), true)
            .values());
    return true;
  }

  private boolean takeLettered(String first, String last, Set<Integer> found) {
    if (!(first + "-" + last).matches("[A-Z]-[A-Z]|[a-z]-[a-z]") || first.compareTo(last) > 0) {
      return false;
    }
    for (char letter = first.charAt(0); letter <= last.charAt(0); letter++) {
      take(String.valueOf(letter), found);
    }
    return true;
  }

  /** Takes 1-4-6, which cannot be a range. */
  private boolean takeDashedList(String text, Set<Integer> found) {
    List<Integer> tasks = Stream.of(text.split("-", -1)).map(this::find).toList();
    if (tasks.size() < 3 || tasks.contains(SHARED)) {
      return false;
    }
    found.addAll(tasks);
    return true;
  }

  /** A spreadsheet with decimal commas stores a typed 4,6 as 4.6, and 4,10 as 4.1. */
  private void splitNumber(String number, Set<Integer> found, List<String> unknown) throws BadCell {
    String[] halves = number.split("\\.");
    List<String> seconds =
        Stream.of("", "0", "00", "000")
            .map(zeros -> halves[1] + zeros)
            .filter(exact::containsKey)
            .toList();
    if (seconds.size() > 1) {
      throw new BadCell(
          "the spreadsheet has stored this list as the number "
              + number
              + ", so its second task could be "
              + String.join(" or ", seconds)
              + "; format the column as text and type it again");
    }
    if (seconds.isEmpty() || !take(halves[0], found) || !take(seconds.get(0), found)) {
      unknown.add(number);
    }
  }

  private static String unwrap(String text) {
    int start = 0;
    int end = text.length();
    while (end - start >= 2
        && "[] () {} '' \"\"".contains("" + text.charAt(start) + text.charAt(end - 1))
        && "[({'\"".indexOf(text.charAt(start)) >= 0
        && text.indexOf(text.charAt(end - 1), start + 1) == end - 1) {
      start++;
      end--;
    }
    return text.substring(start, end).strip();
  }

  /**
   * Ignores the case and width of letters, and what a spreadsheet does to whole numbers: 04, 4.0.
   */
  private static String loosen(String typed) {
    String text = Normalizer.normalize(typed, Normalizer.Form.NFKC);
    Matcher whole = WHOLE.matcher(text);
    return whole.matches()
        ? String.valueOf(Long.parseLong(whole.group(1)))
        : text.toLowerCase(Locale.ROOT);
  }
}
