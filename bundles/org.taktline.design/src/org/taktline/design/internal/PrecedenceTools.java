package org.taktline.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.taktline.model.edit.Attributes;
import org.taktline.model.edit.Precedences;
import org.taktline.model.edit.TaskEdits;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Task;
import org.taktline.report.text.Figures;

/**
 * What the tools of the precedence diagram do. They run inside Sirius's transaction, which makes
 * them undoable, and return an element because a Sirius operation must lead to one.
 */
public final class PrecedenceTools {
  /** "Name (time)". Brackets around anything that does not start like a number are in the name. */
  private static final Pattern NAME_AND_TIME =
      Pattern.compile("(?s)(.*)\\(\\s*([-+.\\d][^()]*|)\\)");

  private static final Pattern TIME_ALONE = Pattern.compile("[-+]?[.,\\d]+");

  private final Feedback feedback;

  /** Called by Sirius. */
  public PrecedenceTools() {
    this(new WorkbenchFeedback());
  }

  PrecedenceTools(Feedback feedback) {
    this.feedback = feedback;
  }

  /** Adds a task. */
  public Task addTask(Line line) {
    return TaskEdits.add(line);
  }

  /** Adds a copy of a task. Sirius's own would have the same id and key. */
  public Task pasteTask(Line line, Task copied) {
    return TaskEdits.addCopy(line, copied);
  }

  /** Puts a new task on an edge. */
  public Task insertTask(Task before, Task after, EObject edgeView) {
    feedback.placeNewNodeAt(edgeView);
    return edit(before, () -> TaskEdits.insertBetween(before, after));
  }

  /** Deletes a task and its edges. */
  public EObject deleteTask(Task task) {
    EObject line = task.eContainer();
    TaskEdits.delete(List.of(task));
    return line;
  }

  /** Whether the edge may be drawn. If not, the status line says why. */
  public boolean canConnect(Task before, Task after) {
    return allowed(Precedences.refusal(before, after));
  }

  /** Adds an edge. */
  public Task connect(Task before, Task after) {
    return edit(before, () -> Precedences.connect(before, after));
  }

  /** Removes an edge. It may have gone already, with a task that was deleted in the same stroke. */
  public Task disconnect(Task before, Task after) {
    if (after.getPredecessors().contains(before)) {
      Precedences.disconnect(before, after);
    }
    return before;
  }

  /** Whether an edge's start may be dragged to another task. */
  public boolean canMoveStart(Task start, Task end, Task newStart) {
    return allowed(Precedences.refusal(start, end, newStart, end));
  }

  /** Moves an edge's start. */
  public Task moveStart(Task start, Task end, Task newStart) {
    return edit(start, () -> Precedences.reconnect(start, end, newStart, end));
  }

  /** Whether an edge's end may be dragged to another task. */
  public boolean canMoveEnd(Task end, Task start, Task newEnd) {
    return allowed(Precedences.refusal(start, end, start, newEnd));
  }

  /** Moves an edge's end. */
  public Task moveEnd(Task end, Task start, Task newEnd) {
    return edit(end, () -> Precedences.reconnect(start, end, start, newEnd));
  }

  /** The text that editing in place starts from. */
  public String nameAndTime(Task task) {
    return (Figures.text(task.getName()) + " (" + Attributes.text(task, Literals.TASK__TIME) + ")")
        .strip();
  }

  /** Takes "Name (time)", a name alone, or a time alone. */
  public Task editNameAndTime(Task task, String text) {
    Matcher both = NAME_AND_TIME.matcher(text.strip());
    return edit(
        task,
        () -> {
          if (both.matches()) {
            // The time first: if it is refused, nothing has changed.
            Attributes.set(task, Literals.TASK__TIME, both.group(2));
            Attributes.set(task, Literals.TASK__NAME, both.group(1));
          } else {
            boolean isTime = TIME_ALONE.matcher(text.strip()).matches();
            Attributes.set(task, isTime ? Literals.TASK__TIME : Literals.TASK__NAME, text);
          }
        });
  }

  /** Removes the edges that others imply, from the line or a task's line. */
  public EObject removeRedundantEdges(EObject element) {
    return edit(
        element,
        () -> {
          if (Precedences.removeRedundant((Line) EcoreUtil.getRootContainer(element)) == 0) {
            feedback.refused("No edge is redundant.");
          }
        });
  }

  /** Offers to balance the line, or a task's line. */
  public EObject balanceLine(EObject element) {
    feedback.balance();
    return element;
  }

  private <T> T edit(T result, Runnable change) {
    feedback.attempt(change);
    return result;
  }

  private boolean allowed(Optional<String> refusal) {
    feedback.hint(refusal.orElse(""));
    return refusal.isEmpty();
  }
}
