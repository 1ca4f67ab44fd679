package org.taktline.ui.internal.fields;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.taktline.io.Cells;
import org.taktline.io.ReadOptions;
import org.taktline.io.Tables;
import org.taktline.model.InputException;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.edit.Precedences;
import org.taktline.model.edit.TaskEdits;
import org.taktline.model.edit.TaskField;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Station;
import org.taktline.model.line.Task;
import org.taktline.ui.internal.LineText;
import org.taktline.ui.internal.table.Rows;
import org.taktline.ui.kit.Field;

/** The tasks of a line. A column is in view once it holds anything, or the user asks for it. */
public final class TaskRows implements Rows<Task> {
  private static final Set<String> ALWAYS = Set.of("task", "name", "time", "predecessors");
  private static final Map<String, String> HINTS =
      Map.ofEntries(
          Map.entry("task", "The task's own name in lists of predecessors."),
          Map.entry("name", "What the task does."),
          Map.entry("time", "How long it takes."),
          Map.entry(
              "predecessors", "The ids of the tasks that must come first, with spaces between."),
          Map.entry("station", "The stations that it may use: 3, or 2..4, or 4 15. Blank: any."),
          Map.entry("together", "Tasks with the same label share a station."),
          Map.entry("apart", "Tasks with the same label never share a station."),
          Map.entry("current", "The station where it is done today."),
          Map.entry("parts", "The times of the pieces that it may be divided into, such as 6 2."),
          Map.entry("penalty", "The time added to a part: one for all, or one each."),
          Map.entry("skill", "The least skilled level that can do it. Blank: any."),
          Map.entry("robot", "Whether a robot station can do it."),
          Map.entry("sd", "The standard deviation of its time."),
          Map.entry("scenarios", "Its time in each scenario, with spaces between."));

  private static final Pattern NUMBER_CELL = Pattern.compile("(^|\t)[\\d.,:]+(\t|$)");

  private final Line line;
  private final Map<String, Boolean> inView = new HashMap<>();

  /** The rows of a line. */
  public TaskRows(Line line) {
    this.line = line;
  }

  /** Every field of a task, with the times side by side. */
  public List<Field<Task>> allFields() {
    return ordered().map(TaskRows::field).toList();
  }

  private Stream<TaskField> ordered() {
    return TaskField.of(line).stream().sorted(Comparator.comparingInt(TaskRows::rank));
  }

  private static int rank(TaskField field) {
    if (field.feature() == Literals.TASK__ID || field.feature() == Literals.TASK__NAME) {
      return 0;
    }
    return isTime(field) ? 1 : 2;
  }

  private static boolean isTime(TaskField field) {
    return Set.of(Literals.TASK__TIME, Literals.TASK__PRODUCT_TIMES, Literals.TASK__LEVEL_TIMES)
        .contains(field.feature());
  }

  private static Field<Task> field(TaskField source) {
    String hint = HINTS.getOrDefault(source.name(), "A note, which balancing does not use.");
    if (source.feature() == Literals.TASK__PRODUCT_TIMES) {
      hint = "Its time for this product. Blank: the task's own time.";
    } else if (source.feature() == Literals.TASK__LEVEL_TIMES) {
      hint = "Its time at this level, or INF to rule the level out. Blank: by the slowdown.";
    }
    Field.Kind kind = isTime(source) ? Field.Kind.NUMBER : Field.Kind.of(source.feature());
    Function<Task, String> getter =
        source.feature() == Literals.TASK__PREDECESSORS
            ? task -> Cells.text(task.getPredecessors())
            : source::get;
    return new Field<>(
        source.label(),
        hint,
        kind,
        getter,
        (task, text) -> set(source, task, text),
        source.feature());
  }

  /** Takes what an imported table may hold too, such as 1:30 for a time or 3-5 for three tasks. */
  private static void set(TaskField field, Task task, String text) {
    if (text.isBlank() || !(task.eContainer() instanceof Line line)) {
      field.set(task, text);
      return;
    }
    try {
      if (field.feature() == Literals.TASK__PREDECESSORS) {
        setPredecessors(field, task, text, line);
      } else if (field.feature() == Literals.TASK__STATIONS) {
        field.set(task, Cells.stations(text));
      } else if (field.feature() == Literals.TASK__ROBOT) {
        task.setRobot(Cells.flag(text));
      } else if (isTime(field) && !text.strip().equalsIgnoreCase("INF")) {
        field.set(task, Cells.time(text, line).toPlainString());
      } else {
        field.set(task, text);
      }
    } catch (InputException e) {
      throw new EditRefusedException(LineText.capitalized(e.getMessage()));
    }
  }

  /**
   * Plain ids are tried first, as the reader of ranges and names indexes the whole line each time.
   */
  private static void setPredecessors(TaskField field, Task task, String text, Line line)
      throws InputException {
    if (text.equals(Cells.text(task.getPredecessors()))) {
      return;
    }
    try {
      field.set(task, text);
    } catch (EditRefusedException notPlain) {
      Precedences.setPredecessors(task, Cells.tasks(text, line));
    }
  }

  @Override
  public List<Field<Task>> fields() {
    return ordered().filter(this::isInView).map(TaskRows::field).toList();
  }

  private boolean isInView(TaskField source) {
    Field<Task> field = field(source);
    if (!inView.containsKey(field.label())
        && (isCalledFor(source) || line.getTasks().stream().anyMatch(field::isSet))) {
      inView.put(field.label(), true);
    }
    return inView.getOrDefault(field.label(), false);
  }

  private boolean isCalledFor(TaskField source) {
    if (source.feature() == Literals.TASK__TIME) {
      return line.getProducts().isEmpty();
    }
    return ALWAYS.contains(source.name())
        || source.feature() == Literals.TASK__PRODUCT_TIMES
        || source.feature() == Literals.TASK__SKILL && !line.getWorkerLevels().isEmpty()
        || source.feature() == Literals.TASK__ROBOT
            && line.getStations().stream().anyMatch(Station::isRobot);
  }

  /** Shows or hides a column. */
  public void setInView(Field<Task> field, boolean shown) {
    inView.put(field.label(), shown);
  }

  @Override
  public Optional<Field<Task>> fieldHeaded(String heading) {
    return ordered()
        .filter(
            field ->
                heading.equalsIgnoreCase(field.label()) || heading.equalsIgnoreCase(field.name()))
        .findFirst()
        .map(TaskRows::field);
  }

  /** A first table with headings is read as an import would read it, products and all. */
  @Override
  public boolean takeWhole(String pasted) {
    String first = pasted.lines().findFirst().orElse("");
    boolean headed = pasted.lines().count() > 1 && !NUMBER_CELL.matcher(first).find();
    if (!headed || !line.getProducts().isEmpty() || !line.getWorkerLevels().isEmpty()) {
      return false;
    }
    try {
      Line read = Tables.paste(pasted, ReadOptions.DEFAULT).line();
      if (line.getTimeUnit() != null
          && read.getTimeUnit() != null
          && !read.getTimeUnit().equals(line.getTimeUnit())) {
        throw new EditRefusedException(
            "Nothing was pasted: its times are in "
                + read.getTimeUnit()
                + ". Change the line's unit on the General page first.");
      }
      line.setTimeUnit(read.getTimeUnit() == null ? line.getTimeUnit() : read.getTimeUnit());
      line.getProducts().addAll(List.copyOf(read.getProducts()));
      line.getWorkerLevels().addAll(List.copyOf(read.getWorkerLevels()));
      return line.getTasks().addAll(List.copyOf(read.getTasks()));
    } catch (InputException e) {
      if (first.contains("\t")) {
        throw new EditRefusedException("Nothing was pasted: " + e.getMessage());
      }
      return false; // One column of names, say.
    }
  }

  @Override
  public String noun() {
    return "task";
  }

  @Override
  public List<Task> all() {
    return line.getTasks();
  }

  @Override
  public Task add() {
    return TaskEdits.add(line);
  }

  @Override
  public void remove(List<Task> rows) {
    TaskEdits.delete(rows);
  }
}
