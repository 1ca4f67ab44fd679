package org.taktline.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.taktline.ui.internal.editor.LineEditor;
import org.taktline.ui.internal.pages.PageKind;
import org.taktline.ui.internal.table.FieldTable;
import org.taktline.ui.kit.WorkspaceFiles;
import org.taktline.ui.testkit.Robot;

class TaskTableTest extends WorkbenchCase {
  private LineEditor editor;
  private FieldTable<?> table;

  @BeforeEach
  void openTheLine() throws Exception {
    editor = open(lineFile());
    table = table(editor, PageKind.TASKS);
  }

  @Test
  void anEditIsUndoneRedoneSavedAndThereOnReopening() {
    Ui.type(table, 1, "Time", "3,25");
    assertThat(editor.isDirty()).isTrue();
    run(editor, ActionFactory.UNDO);
    assertThat(Ui.texts(table, "Time")).containsExactly("6", "2.5", "10");
    assertThat(editor.isDirty()).isFalse();
    run(editor, ActionFactory.REDO);

    page().saveEditor(editor, false);
    assertThat(editor.isDirty()).isFalse();
    page().closeEditor(editor, false);

    assertThat(Ui.texts(table(open(editor.file()), PageKind.TASKS), "Time"))
        .containsExactly("6", "3.25", "10");
  }

  @Test
  void anEditAfterUndoingPastTheSaveIsUnsaved() {
    Ui.type(table, 0, "Time", "7");
    page().saveEditor(editor, false);
    run(editor, ActionFactory.UNDO);
    assertThat(editor.isDirty()).isTrue();
    Ui.type(table, 0, "Time", "8");
    assertThat(editor.isDirty()).isTrue();
  }

  @Test
  void aLoopIsRefusedWithItsPathAndTheTextStays() {
    Ui.type(table, 0, "Predecessors", "c");

    assertThat(editor.message()).contains("loop", "c → a → b → c");
    assertThat(Robot.all(table.control(), Text.class).map(Text::getText)).containsExactly("c");
    Ui.traverse(table, SWT.TRAVERSE_ESCAPE);
    assertThat(editor.isDirty()).isFalse();
    assertThat(editor.message()).isEmpty();
  }

  @Test
  void typingInTheBlankRowAddsATaskInOneStep() {
    Ui.type(table, 3, "Name", "Inspect");
    assertThat(Ui.texts(table, "Name")).endsWith("Close cover", "Inspect");
    run(editor, ActionFactory.UNDO);
    assertThat(editor.line().getTasks()).hasSize(3);
  }

  @Test
  void undoingADeleteRestoresTheLinks() {
    table.moveTo(1, 0);
    table.removeRows();
    assertThat(Ui.texts(table, "Predecessors")).containsExactly("", "");
    run(editor, ActionFactory.UNDO);
    assertThat(Ui.texts(table, "Predecessors")).containsExactly("", "a", "b");
  }

  @Test
  void sortingAndFilteringLeaveTheLineAlone() {
    table.sortBy("Time");
    assertThat(Ui.texts(table, "Time")).containsExactly("2.5", "6", "10");
    table.sortBy("Time");
    table.filter("F");
    assertThat(Ui.texts(table, "Id")).containsExactly("a");
    table.filter("");
    assertThat(Ui.texts(table, "Id")).containsExactly("c", "a", "b");
    assertThat(editor.isDirty()).isFalse();

    Ui.type(table, 0, "Time", "1");
    assertThat(task(editor, 2).getTime()).isEqualByComparingTo("1");
  }

  @Test
  void pastedRowsMayNameLaterOnes() {
    table.moveTo(3, 0);
    table.paste("e\tPack\t1,5\td\nd\tInspect\t4\tc\n");

    assertThat(Ui.texts(table, "Time")).endsWith("1.5", "4");
    assertThat(Ui.texts(table, "Predecessors")).endsWith("d", "c");
    run(editor, ActionFactory.UNDO);
    assertThat(editor.line().getTasks()).hasSize(3);
  }

  @Test
  void pastedHeadingsUpdateByIdAndBringColumnsIntoView() {
    table.paste("together\ttask\nx\tc\nx\tz\n");

    assertThat(Ui.texts(table, "Id")).containsExactly("a", "b", "c", "z");
    assertThat(Ui.texts(table, "Together")).containsExactly("", "", "x", "x");
  }

  @Test
  void oneBadCellRefusesTheWholePaste() {
    table.moveTo(0, Ui.column(table, "Time"));
    table.paste("1\nsoon\n3\n");

    assertThat(editor.message()).contains("row 2, Time", "soon");
    assertThat(Ui.texts(table, "Time")).containsExactly("6", "2.5", "10");
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aFirstPasteBringsItsProducts() {
    table.control().selectAll();
    table.removeRows();
    table.paste("task\ttime:Van\ttime:Bus\tpredecessors\n1\t4\t5\t\n2\t6\t7\t1\n");

    assertThat(Ui.texts(table, "Time for Bus")).containsExactly("5", "7");
    run(editor, ActionFactory.UNDO);
    assertThat(editor.line().getProducts()).isEmpty();
  }

  @Test
  void copiedRowsPasteBackUnchangedAndHoldNoFormula() {
    Ui.type(table, 0, "Name", "=SUM(A1)");
    table.control().selectAll();
    String copied = table.copy();
    assertThat(copied).contains("\t'=SUM(A1)\t");

    Ui.type(table, 0, "Name", "other");
    table.paste(copied);
    assertThat(Ui.texts(table, "Name")).containsExactly("=SUM(A1)", "Route harness", "Close cover");
    assertThat(Ui.texts(table, "Predecessors")).containsExactly("", "a", "b");
  }

  @Test
  void aFaultBecomesAMarkerThatLeadsToItsTask() throws Exception {
    Ui.type(table, 2, "Time", "");
    assertThat(editor.message()).contains("Task c");
    Robot.await("the marker", () -> markers().length == 1);

    table.moveTo(0, 0);
    editor.showPage(PageKind.GOALS);
    IDE.openEditor(page(), markers()[0]);
    assertThat(table.control().isVisible()).isTrue();
    assertThat(List.<Object>copyOf(table.selection())).containsExactly(task(editor, 2));

    run(editor, ActionFactory.UNDO);
    Robot.await("the marker to go", () -> markers().length == 0);
  }

  @Test
  void outlineAndPropertiesFollowTheSelection() throws Exception {
    ContentOutline outline = (ContentOutline) page().showView(IPageLayout.ID_OUTLINE);
    page().activate(editor);
    table.moveTo(1, 0);
    assertThat(((IStructuredSelection) outline.getSelection()).toArray())
        .containsExactly(task(editor, 1));

    PropertySheet sheet = (PropertySheet) page().showView(IPageLayout.ID_PROP_SHEET);
    page().activate(editor);
    table.moveTo(2, 0);
    Robot.await(
        "the properties",
        () ->
            sheet.getCurrentPage().getControl() instanceof Tree tree
                && Stream.of(tree.getItems())
                    .anyMatch(item -> item.getText(1).equals("Close cover")));
  }

  private IMarker[] markers() {
    try {
      return WorkspaceFiles.fileFor(editor.file()).findMarkers(IMarker.PROBLEM, true, 0);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
