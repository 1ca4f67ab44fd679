package org.taktline.io.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.taktline.io.internal.Limits;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.columns.TaskColumn;

/** The signs by which the rows below a header are told from tasks, each by the row's place. */
final class BodyRows {
  private static final Set<String> OUTLINE = Vocabulary.phrases("header.outline");

  private final Layout layout;
  private final List<Row> body;
  private final int ids;
  private final int names;
  private final int keys;
  private final int outline;
  private final List<Column> times;
  private final List<Column> details;
  private final double[] roughTimes;
  private final BitSet linked;
  private final BitSet labelled = new BitSet();
  private final IdShape usual;

  BodyRows(Layout layout) {
    this.layout = layout;
    body = MergedRows.of(layout);
    ids = layout.indexOf(TaskColumn.TASK);
    keys = layout.indexOf(TaskColumn.KEY);
    names = layout.indexOf(TaskColumn.NAME);
    times = layout.columns(column -> column.role().isTaskTime());
    Set<TaskColumn> texts =
        Set.of(TaskColumn.TASK, TaskColumn.NAME, TaskColumn.NOTE, TaskColumn.IGNORED);
    details = layout.columns(column -> !texts.contains(column.role()));
    outline =
        layout.columns(c -> OUTLINE.contains(Vocabulary.normalize(c.header()))).stream()
            .mapToInt(Column::index)
            .findFirst()
            .orElse(-1);
    roughTimes =
        body.stream().mapToDouble(row -> Times.roughly(row.cell(times.get(0).index()))).toArray();
    linked = linked();
    places().filter(i -> !linked.get(i) && hasLabel(i)).forEach(labelled::set);
    usual =
        IdShape.commonest(
            places().filter(i -> hasTime(i) && !labelled.get(i)).mapToObj(this::id).toList());
  }

  int size() {
    return body.size();
  }

  IntStream places() {
    return IntStream.range(0, body.size());
  }

  Row row(int i) {
    return body.get(i);
  }

  String id(int i) {
    return body.get(i).text(ids);
  }

  /** Returns the shape of most ids. */
  IdShape usual() {
    return usual;
  }

  boolean isOdd(int i) {
    return IdShape.of(id(i)) != usual;
  }

  /** Tells whether a row has precedences or a file key, or another row names it. */
  boolean isLinked(int i) {
    return linked.get(i);
  }

  boolean hasKey(int i) {
    return !body.get(i).cell(keys).isBlank();
  }

  /** Returns the place after the last row that is linked. */
  int endOfLinks() {
    return linked.length();
  }

  /** Tells whether a row that is not linked has a word such as Total. */
  boolean isLabelled(int i) {
    return labelled.get(i);
  }

  String label(int i) {
    return body.get(i).filled().stream().filter(TotalWords::isLabel).findFirst().orElse("");
  }

  boolean hasTime(int i) {
    return times.stream().anyMatch(column -> Times.isTime(body.get(i).cell(column.index())));
  }

  /** Returns the first of a row's times, or 0. */
  double time(int i) {
    return roughTimes[i];
  }

  /** Tells whether an empty row stands above this one. */
  boolean isSetOff(int i) {
    return i > 0 && body.get(i).number() > body.get(i - 1).number() + 1;
  }

  /** Finds a summary task: 2 with the time of 2.1 and 2.2, or one above a deeper outline level. */
  boolean isSummary(int i) {
    if (outline >= 0 && i + 1 < body.size() && depth(i) >= 0) {
      return depth(i + 1) > depth(i);
    }
    String parent = id(i) + ".";
    double sum = 0;
    int child = i + 1;
    for (; child < body.size() && id(child).startsWith(parent); child++) {
      sum += id(child).indexOf('.', parent.length()) < 0 ? time(child) : 0;
    }
    return child > i + 2 && RunningSums.isClose(time(i), sum);
  }

  private int depth(int i) {
    String level = body.get(i).text(outline);
    return level.matches("\\d{1,3}") ? Integer.parseInt(level) : -1;
  }

  /** Returns the place after the last row of the last block that begins like a task. */
  int endOfTable() {
    int end = body.size();
    for (int i = body.size() - 1; i > 0; i--) {
      if (hasTime(i) && !labelled.get(i) && !isUnlikeFirst(i)) {
        break;
      }
      end = isSetOff(i) ? i : end;
    }
    return end;
  }

  /** Finds a heading or a note by its looks alone. */
  boolean isRemark(int i, boolean belowTable) {
    Row row = body.get(i);
    String id = id(i);
    boolean bare = details.stream().allMatch(column -> row.cell(column.index()).isBlank());
    boolean words = IdShape.of(id) == IdShape.WORDS;
    if (belowTable) {
      return id.isEmpty() || isProse(id) && (!hasTime(i) || isUnlikeFirst(i)) || bare && words;
    }
    return bare
            && (id.isEmpty()
                || (isProse(id) || words && usual != IdShape.WORDS) && row.text(names).isEmpty())
        || !hasTime(i) && (id.startsWith("#") || id.startsWith("*") || id.contains(": "));
  }

  private BitSet linked() {
    TaskIndex index = layout.index(body, ids);
    List<Column> links = layout.columns(column -> column.role().isLink());
    BitSet found = new BitSet();
    long relations = 0;
    for (int i = 0; i < body.size() && relations <= Limits.RELATIONS; i++) {
      for (Column column : links) {
        Set<Integer> named = index.resolveKnown(body.get(i).cell(column.index()));
        relations += named.size();
        named.forEach(found::set);
        found.set(i, found.get(i) || !named.isEmpty());
      }
      found.set(i, found.get(i) || hasKey(i));
    }
    for (Column column : layout.columns(c -> c.role() == TaskColumn.MATRIX)) {
      int task = PrecedenceMatrix.taskOf(column.header(), index);
      if (task >= 0) {
        found.set(task);
      }
    }
    return found;
  }

  /** A label may stand anywhere in a row with no id; else it is the id, the name or comes first. */
  private boolean hasLabel(int i) {
    Row row = body.get(i);
    return id(i).isEmpty()
        ? row.filled().stream().anyMatch(TotalWords::isLabel)
        : TotalWords.isLabel(id(i))
            || TotalWords.isLabel(row.text(names))
            || TotalWords.begins(row);
  }

  private boolean isUnlikeFirst(int i) {
    return id(i).isEmpty() || isProse(id(i)) && !isProse(id(0));
  }

  private static boolean isProse(String text) {
    return text.contains(" ") || text.endsWith(":");
  }

  String describe(int i) {
    return "row "
        + body.get(i).number()
        + " "
        + Words.quote(id(i).isEmpty() ? body.get(i).filled().get(0) : id(i));
  }
}
