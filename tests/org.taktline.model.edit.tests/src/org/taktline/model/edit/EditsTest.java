package org.taktline.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taktline.model.edit.EditHarness.edges;
import static org.taktline.model.edit.EditHarness.line;
import static org.taktline.model.edit.EditHarness.refused;
import static org.taktline.model.edit.EditHarness.task;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.junit.jupiter.api.Test;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

class EditsTest {
  private final Line line = line("ab", "ab");
  private final CommandStack stack = new BasicCommandStack();

  @Test
  void aFailedChangeIsRolledBack() {
    Runnable halfDone =
        () -> {
          TaskEdits.add(line);
          TaskEdits.rename(task(line, "a"), "b");
        };
    refused(line, () -> Edits.execute(stack, "Paste", line, halfDone), "already has the id b");
    assertThat(stack.canUndo()).isFalse();
  }

  @Test
  void anIdleChangeLeavesTheStackAlone() {
    assertThat(Edits.execute(stack, "Set", line, () -> task(line, "a").setId("a"))).isFalse();
    assertThat(stack.canUndo()).isFalse();
  }

  @Test
  void commandsUndoInTurnAndLeaveNoListeners() {
    Task added = Edits.call(stack, "Add Task", line, () -> TaskEdits.add(line));
    Edits.execute(stack, "Connect", line, () -> Precedences.connect(task(line, "b"), added));
    Edits.execute(stack, "Delete", line, () -> TaskEdits.delete(List.of(added)));
    stack.undo();
    assertThat(edges(line)).containsExactly("ab", "b3");
    assertThat(line.getTasks()).endsWith(added);
    stack.undo();
    assertThat(stack.getUndoCommand().getLabel()).isEqualTo("Add Task");
    stack.undo();
    assertThat(line.getTasks()).hasSize(2).allMatch(task -> task.eAdapters().isEmpty());
  }
}
