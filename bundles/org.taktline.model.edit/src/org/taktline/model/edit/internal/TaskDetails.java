package org.taktline.model.edit.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.edit.Precedences;
import org.taktline.model.line.LevelTime;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Note;
import org.taktline.model.line.Part;
import org.taktline.model.line.Product;
import org.taktline.model.line.ProductTime;
import org.taktline.model.line.Task;

/** The text form of what a task holds in lists: predecessors, parts, special times and notes. */
public final class TaskDetails {
  private static final String RULED_OUT = "INF";
  private static final String DEFAULT_PENALTY = "-";

  private TaskDetails() {}

  /** The ids of the task's predecessors. */
  public static String predecessors(Task task) {
    return Values.text(task.getPredecessors().stream().map(EditNames::of).toList());
  }

  /** Sets the predecessors by their ids. */
  public static void setPredecessors(Task task, String text) {
    List<Task> tasks = Graph.lineOf(task).getTasks();
    Precedences.setPredecessors(
        task, Values.words(text).stream().map(id -> find(tasks, id)).toList());
  }

  /** The times of the task's parts. */
  public static String parts(Task task) {
    return Values.text(task.getParts().stream().map(Part::getTime).toList());
  }

  /** Sets the times of the parts. Parts keep their penalties, and new ones share a common one. */
  public static void setParts(Task task, String text) {
    List<BigDecimal> times = Values.numbers(text).stream().map(Values::decimal).toList();
    List<Part> parts = task.getParts();
    BigDecimal common = hasOnePenalty(task) ? parts.get(0).getPenalty() : null;
    while (parts.size() > times.size()) {
      parts.remove(parts.size() - 1);
    }
    while (parts.size() < times.size()) {
      Part part = LineFactory.eINSTANCE.createPart();
      part.setPenalty(common);
      parts.add(part);
    }
    for (int i = 0; i < times.size(); i++) {
      parts.get(i).setTime(times.get(i));
    }
  }

  /** The one penalty of all parts, or else one each, with a dash where the goal's applies. */
  public static String penalties(Task task) {
    if (hasOnePenalty(task)) {
      return Values.text(task.getParts().get(0).getPenalty());
    }
    return task.getParts().stream()
        .map(part -> part.getPenalty() == null ? DEFAULT_PENALTY : Values.text(part.getPenalty()))
        .collect(Collectors.joining(" "));
  }

  /** Sets one penalty for all parts, or one each. */
  public static void setPenalties(Task task, String text) {
    List<Part> parts = task.getParts();
    List<String> given = text.isEmpty() ? List.of(DEFAULT_PENALTY) : Values.numbers(text);
    if (parts.isEmpty()) {
      throw new EditRefusedException("A penalty belongs to a part. Give the task parts first.");
    }
    if (given.size() != 1 && given.size() != parts.size()) {
      throw new EditRefusedException(
          "Give one penalty for all parts, or one for each of the " + parts.size() + ".");
    }
    List<@Nullable BigDecimal> penalties = new ArrayList<>();
    given.forEach(
        word -> penalties.add(word.equals(DEFAULT_PENALTY) ? null : Values.decimal(word)));
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).setPenalty(penalties.get(i % penalties.size()));
    }
  }

  /** The task's own time at a worker level, or INF if the level is ruled out. */
  public static String levelTime(Task task, int level) {
    return findLevelTime(task, level)
        .map(entry -> entry.isRuledOut() ? RULED_OUT : Values.text(entry.getTime()))
        .orElse("");
  }

  /** Sets or clears the time at a worker level. */
  public static void setLevelTime(Task task, int level, String text) {
    if (text.isEmpty()) {
      task.getLevelTimes().removeIf(entry -> entry.getLevel() == level);
      return;
    }
    BigDecimal time = text.equalsIgnoreCase(RULED_OUT) ? null : Values.decimal(text);
    LevelTime entry = findLevelTime(task, level).orElseGet(LineFactory.eINSTANCE::createLevelTime);
    entry.setLevel(level);
    entry.setTime(time);
    entry.setRuledOut(time == null);
    task.getLevelTimes().add(entry);
  }

  /** The task's own time for a product. */
  public static String productTime(Task task, Product product) {
    return findProductTime(task, product).map(entry -> Values.text(entry.getTime())).orElse("");
  }

  /** Sets or clears the time for a product. */
  public static void setProductTime(Task task, Product product, String text) {
    if (text.isEmpty()) {
      task.getProductTimes().removeIf(entry -> entry.getProduct() == product);
      return;
    }
    ProductTime entry =
        findProductTime(task, product).orElseGet(LineFactory.eINSTANCE::createProductTime);
    entry.setTime(Values.decimal(text));
    entry.setProduct(product);
    task.getProductTimes().add(entry);
  }

  /** The task's note under a heading. */
  public static String note(Task task, String name) {
    return findNote(task, name).map(note -> Values.text(note.getText())).orElse("");
  }

  /** Sets or clears the note under a heading. */
  public static void setNote(Task task, String name, String text) {
    if (text.isEmpty()) {
      task.getNotes().removeIf(note -> name.equals(note.getName()));
      return;
    }
    Note note = findNote(task, name).orElseGet(LineFactory.eINSTANCE::createNote);
    note.setName(name);
    note.setText(text);
    task.getNotes().add(note);
  }

  private static boolean hasOnePenalty(Task task) {
    return task.getParts().stream().map(Part::getPenalty).distinct().count() == 1;
  }

  private static Task find(List<Task> tasks, String id) {
    return tasks.stream()
        .filter(task -> id.equals(task.getId()))
        .findFirst()
        .orElseThrow(() -> new EditRefusedException("No task has the id " + id + "."));
  }

  private static Optional<LevelTime> findLevelTime(Task task, int level) {
    return task.getLevelTimes().stream().filter(entry -> entry.getLevel() == level).findFirst();
  }

  private static Optional<ProductTime> findProductTime(Task task, Product product) {
    return task.getProductTimes().stream()
        .filter(entry -> entry.getProduct() == product)
        .findFirst();
  }

  private static Optional<Note> findNote(Task task, String name) {
    return task.getNotes().stream().filter(note -> name.equals(note.getName())).findFirst();
  }
}
