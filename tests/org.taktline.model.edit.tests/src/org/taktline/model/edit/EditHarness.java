package org.taktline.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Task;

/** Makes edits as an editor does, and checks of each that undo and redo restore the whole model. */
final class EditHarness {
  private EditHarness() {}

  /** Makes an edit that must change something, and leaves it made. */
  static void edit(EObject root, Runnable change) {
    CommandStack stack = new BasicCommandStack();
    EObject before = EcoreUtil.copy(root);
    assertThat(Edits.execute(stack, "Edit", root, change)).as("changed").isTrue();
    EObject after = EcoreUtil.copy(root);
    assertThat(EcoreUtil.equals(before, root)).as("same as before the edit").isFalse();
    assertThat(EcoreUtil.ExternalCrossReferencer.find(root)).as("dangling references").isEmpty();
    for (int round = 0; round < 2; round++) {
      stack.undo();
      assertThat(EcoreUtil.equals(before, root)).as("undone").isTrue();
      assertThat(stack.canUndo()).as("more than one command").isFalse();
      stack.redo();
      assertThat(EcoreUtil.equals(after, root)).as("redone").isTrue();
    }
  }

  /** Checks the refusal with no recorder to roll back, as inside a diagram's transaction. */
  static void refused(EObject root, Runnable change, String reason) {
    EObject before = EcoreUtil.copy(root);
    assertThatThrownBy(change::run)
        .isInstanceOf(EditRefusedException.class)
        .hasMessageContaining(reason);
    assertThat(EcoreUtil.equals(before, root)).as("untouched").isTrue();
  }

  /** A line of one-letter tasks, with edges such as "ab". */
  static Line line(String ids, String... edges) {
    Line line = LineFactory.eINSTANCE.createLine();
    ids.chars().forEach(id -> TaskEdits.add(line).setId(Character.toString(id)));
    for (String edge : edges) {
      task(line, edge.substring(1)).getPredecessors().add(task(line, edge.substring(0, 1)));
    }
    return line;
  }

  static Task task(Line line, String id) {
    return line.getTasks().stream().filter(task -> id.equals(task.getId())).findAny().orElseThrow();
  }

  static List<String> edges(Line line) {
    return line.getTasks().stream()
        .flatMap(
            task -> task.getPredecessors().stream().map(before -> before.getId() + task.getId()))
        .toList();
  }

  static TaskField field(Line line, String name) {
    return TaskField.of(line).stream()
        .filter(field -> field.name().equals(name))
        .findAny()
        .orElseThrow();
  }
}
