package org.taktline.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.actions.ActionFactory;
import org.taktline.io.ReadOptions;
import org.taktline.io.Tables;
import org.taktline.model.InputException;
import org.taktline.model.ModelFiles;
import org.taktline.model.line.Task;
import org.taktline.ui.internal.editor.LineEditor;
import org.taktline.ui.internal.pages.PageKind;
import org.taktline.ui.internal.pages.TablePage;
import org.taktline.ui.internal.table.FieldTable;
import org.taktline.ui.kit.WorkspaceFiles;
import org.taktline.ui.testkit.EmptyWorkbench;
import org.taktline.ui.testkit.Robot;

/** A small line to test with, and the ways into its editor. */
abstract class WorkbenchCase extends EmptyWorkbench {
  static final String TASKS =
      """
      task,name,time,predecessors
      a,Fit frame,6,
      b,Route harness,2.5,a
      c,Close cover,10,b
      """;

  /** Writes the three tasks as a .line file. */
  Path lineFile() throws IOException, InputException {
    Path file = folder.resolve("door.line");
    ModelFiles.save(Tables.paste(TASKS, ReadOptions.DEFAULT).line(), file);
    return file;
  }

  static LineEditor open(Path file) {
    LineEditor editor = (LineEditor) WorkspaceFiles.open(page(), file);
    Robot.settle();
    return editor;
  }

  static FieldTable<?> table(LineEditor editor, PageKind kind) {
    return ((TablePage<?>) editor.showPage(kind)).table();
  }

  static Task task(LineEditor editor, int index) {
    return editor.line().getTasks().get(index);
  }

  /** Runs Undo or Redo as the Edit menu would. */
  static void run(LineEditor editor, ActionFactory action) {
    IAction handler = editor.getEditorSite().getActionBars().getGlobalActionHandler(action.getId());
    assertThat(handler.isEnabled()).as(action.getId() + " is enabled").isTrue();
    handler.run();
  }
}
