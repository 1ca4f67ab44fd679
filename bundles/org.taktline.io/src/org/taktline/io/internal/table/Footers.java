package org.taktline.io.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.taktline.io.internal.Limits;
import org.taktline.io.internal.grid.Row;
import org.taktline.io.support.Words;
import org.taktline.model.columns.TaskColumn;

/**
 * Tells the tasks of a table from its totals, figures, section headings and notes. A row that has
 * precedences or a file key, or that another row names, is always a task. Times add up by chance,
 * so a sum alone leaves no row out: it needs a second sign, such as a label or an odd id.
 */
final class Footers {
  /** The fewest tasks whose sum is worth a warning. */
  private static final int TELLING_SUM = 3;

  private final Layout layout;
  private final List<Row> body;
  private final int ids;
  private final int names;
  private final List<Column> times;
  private final List<Column> details;
  private final IdShape usual;
  private final BitSet linked;
  private final BitSet labelled = new BitSet();
  private final BitSet out = new BitSet();

  private Footers(Layout layout) {
    this.layout = layout;
    body = MergedRows.of(layout);
    ids = layout.indexOf(TaskColumn.TASK);
    names = layout.indexOf(TaskColumn.NAME);
    times = layout.columns(column -> column.role().isTaskTime());
    Set<TaskColumn> texts =
        Set.of(TaskColumn.TASK, TaskColumn.NAME, TaskColumn.NOTE, TaskColumn.IGNORED);
    details = layout.columns(column -> !texts.contains(column.role()));
    linked = linked();
    places().filter(i -> !linked.get(i) && hasLabel(i)).forEach(labelled::set);
    usual =
        IdShape.commonest(
            places().filter(i -> hasTime(i) && !labelled.get(i)).mapToObj(this::id).toList());
  }

  /** Returns the rows that are tasks, and records each other row that might have been one. */
  static List<Row> taskRows(Layout layout) {
    return new Footers(layout).select();
  }

  private List<Row> select() {
    int end = endOfTable();
    places().filter(i -> !linked.get(i) && isRemark(i, i >= end)).forEach(out::set);
    leaveOutTotals();
    leaveOutFigures();
    List<String> doubts =
        out.stream()
            .filter(i -> body.get(i).filled().size() > 1 || i < end)
            .mapToObj(this::describe)
            .toList();
    if (!doubts.isEmpty()) {
      layout.assume("left out as a total or a note: " + Words.list(doubts));
    }
    int[] tasks = places().filter(i -> !out.get(i)).toArray();
    warnOfSums(tasks);
    return IntStream.of(tasks).mapToObj(body::get).toList();
  }

  private void leaveOutTotals() {
    double[] own = places().mapToDouble(this::roughTime).toArray();
    RunningSums sums =
        new RunningSums(places().mapToDouble(i -> isPlainTask(i) ? own[i] : 0).toArray());
    int firstTask = places().filter(this::isUsualTask).findFirst().orElse(-1);
    int lastTask = places().filter(this::isUsualTask).max().orElse(-1);
    double longest = places().filter(this::isPlainTask).mapToDouble(i -> own[i]).max().orElse(0);
    int section = 0;
    for (int i = 0; i < body.size(); i++) {
      if (linked.get(i)) {
        continue;
      }
      int above = Math.max(sums.rowsAddingUp(0, i, own[i]), sums.rowsAddingUp(section, i, own[i]));
      boolean total;
      if (labelled.get(i)) {
        total =
            above > 0
                || sums.followedBy(i, own[i])
                || isLabelEnough(i, firstTask, lastTask, longest);
      } else if (isOdd(i)) {
        int below =
            Math.max(
                sums.rowsAddingUp(i + 1, endOfSection(i), own[i]),
                sums.rowsAddingUp(i + 1, body.size(), own[i]));
        total = Math.max(above, below) > 1 && isUnlikeTasks(i);
      } else {
        total = sumsItsOutline(i, own) || i == lastTask && above >= TELLING_SUM && isSetOff(i);
      }
      if (total) {
        out.set(i);
        section = i + 1;
      }
    }
  }

  /** A total may be stale, rounded or missing, so its label and its place can be enough. */
  private boolean isLabelEnough(int i, int firstTask, int lastTask, double longest) {
    boolean plain = TotalWords.isPlainLabel(label(i));
    if (id(i).isEmpty() || TotalWords.isLabel(id(i))) {
      return i > lastTask && lastTask >= 0
          || !hasTime(i)
          || id(i).isEmpty()
          || plain && i < firstTask;
    }
    // With an id of its own, a row named "Sum" that is no longer than a task may well be one.
    boolean small = TotalWords.isSum(label(i)) && roughTime(i) <= longest;
    return plain && !small && (i > lastTask || i < firstTask) && lastTask >= 0;
  }

  /** Below the last total stand the line's figures, unless their ids go on like those of tasks. */
  private void leaveOutFigures() {
    int first = places().filter(this::isUsualTask).findFirst().orElse(body.size());
    int total = -1;
    double sum = 0;
    for (int i = first; i < body.size(); i++) {
      if (!out.get(i)) {
        sum += roughTime(i);
      } else if (labelled.get(i) || RunningSums.isClose(roughTime(i), sum)) {
        // Where each section ends with "Total", the last such row ends the tasks.
        boolean closes =
            total < 0
                || sum > 0
                    && roughTime(i) >= sum * (1 - RunningSums.TOLERANCE)
                    && TotalWords.isSum(label(i));
        total = closes ? i : total;
        sum = 0;
      }
    }
    if (total < 0) {
      return;
    }
    boolean wholeLine = TotalWords.isPlainLabel(label(total)) && total >= linked.length();
    for (int i = Math.max(total, linked.length()); i < body.size(); i++) {
      if (IdShape.of(id(i)) == IdShape.WORDS && (usual != IdShape.WORDS || wholeLine)
          || labelled.get(i) && wholeLine) {
        out.set(i);
      }
    }
  }

  private void warnOfSums(int[] tasks) {
    if (tasks.length <= TELLING_SUM) {
      return;
    }
    double all = IntStream.of(tasks).mapToDouble(this::roughTime).sum();
    for (int i : new int[] {tasks[0], tasks[tasks.length - 1]}) {
      if (!linked.get(i) && RunningSums.isClose(roughTime(i), all - roughTime(i))) {
        layout.assume(
            describe(i)
                + " was read as a task, but its time is the sum of the others; if it is a total, call it Total");
      }
    }
  }

  /** Finds the summary task of an outline: 2, whose time is that of 2.1 and 2.2 below it. */
  private boolean sumsItsOutline(int i, double[] own) {
    String parent = id(i) + ".";
    double sum = 0;
    int child = i + 1;
    for (; child < body.size() && id(child).startsWith(parent); child++) {
      sum += id(child).indexOf('.', parent.length()) < 0 ? own[child] : 0;
    }
    return child > i + 2 && RunningSums.isClose(own[i], sum);
  }

  private int endOfSection(int heading) {
    int end = heading + 1;
    while (end < body.size() && (linked.get(end) || !isOdd(end))) {
      end++;
    }
    return end;
  }

  /** Returns the place after the last row of the last block that begins like a task. */
  private int endOfTable() {
    int end = body.size();
    for (int i = body.size() - 1; i > 0; i--) {
      if (hasTime(i) && !labelled.get(i) && !isUnlikeFirst(i)) {
        break;
      }
      end = isSetOff(i) ? i : end;
    }
    return end;
  }

  private boolean isRemark(int i, boolean belowTable) {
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
    int keys = layout.indexOf(TaskColumn.KEY);
    BitSet found = new BitSet();
    long relations = 0;
    for (int i = 0; i < body.size() && relations <= Limits.RELATIONS; i++) {
      for (Column column : links) {
        Set<Integer> named = index.resolveKnown(body.get(i).cell(column.index()));
        relations += named.size();
        named.forEach(found::set);
        found.set(i, found.get(i) || !named.isEmpty());
      }
      found.set(i, found.get(i) || !body.get(i).cell(keys).isBlank());
    }
    for (Column column : layout.columns(c -> c.role() == TaskColumn.MATRIX)) {
      index.resolveKnown(layout.header().cell(column.index())).forEach(found::set);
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

  private String label(int i) {
    return body.get(i).filled().stream().filter(TotalWords::isLabel).findFirst().orElse("");
  }

  /** Tells whether a row's time counts towards totals. */
  private boolean isPlainTask(int i) {
    return linked.get(i) || !out.get(i) && !labelled.get(i) && !isOdd(i);
  }

  private boolean isUsualTask(int i) {
    return isPlainTask(i) && hasTime(i);
  }

  private boolean isOdd(int i) {
    return IdShape.of(id(i)) != usual;
  }

  /** A task that was added later may be 7a among numbers, or AA after Z. */
  private boolean isUnlikeTasks(int i) {
    IdShape shape = IdShape.of(id(i));
    return isOdd(i)
        && (shape == IdShape.BLANK
            || shape == IdShape.WORDS
            || i == 0
            || i == body.size() - 1 && shape != IdShape.CODE);
  }

  private boolean isSetOff(int i) {
    return body.get(i).number() > body.get(i - 1).number() + 1;
  }

  private boolean isUnlikeFirst(int i) {
    return id(i).isEmpty() || isProse(id(i)) && !isProse(id(0));
  }

  private static boolean isProse(String text) {
    return text.contains(" ") || text.endsWith(":");
  }

  private boolean hasTime(int i) {
    return times.stream().anyMatch(column -> Times.isTime(body.get(i).cell(column.index())));
  }

  private double roughTime(int i) {
    return Times.roughly(body.get(i).cell(times.get(0).index()));
  }

  private String id(int i) {
    return body.get(i).text(ids);
  }

  private String describe(int i) {
    return "row "
        + body.get(i).number()
        + " "
        + Words.quote(id(i).isEmpty() ? body.get(i).filled().get(0) : id(i));
  }

  private IntStream places() {
    return IntStream.range(0, body.size());
  }
}
