package org.taktline.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.taktline.model.ModelFiles;
import org.taktline.ui.internal.editor.LineEditor;
import org.taktline.ui.internal.pages.PageKind;
import org.taktline.ui.internal.wizards.ExamplesWizard;
import org.taktline.ui.internal.wizards.ExportWizard;
import org.taktline.ui.internal.wizards.ImportWizard;
import org.taktline.ui.internal.wizards.NewLineWizard;
import org.taktline.ui.kit.Examples;
import org.taktline.ui.testkit.Robot;

class WizardsTest extends WorkbenchCase {
  private WizardDialog dialog;

  @AfterEach
  void closeTheDialog() {
    dialog.close();
  }

  @Test
  void aNewLineOpensWithItsGoal() throws Exception {
    start(new NewLineWizard());
    fill("Folder", folder.toString());
    fill("Name", "Seats");
    fill("Cycle time", "soon");
    assertThat(dialog.getErrorMessage()).contains("soon");
    fill("Cycle time", "45");
    finish();

    assertThat(page().getActiveEditor().getTitle()).isEqualTo("Seats.line");
    assertThat(ModelFiles.loadLine(folder.resolve("Seats.line")).getGoals().get(0).getCycleTime())
        .isEqualByComparingTo("45");
  }

  @Test
  void aNewLineNeverReplacesAFile() throws Exception {
    lineFile();
    start(new NewLineWizard());
    fill("Folder", folder.toString());
    fill("Name", "door");

    assertThat(dialog.getErrorMessage()).contains("door.line exists already");
    assertThat(wizard().canFinish()).isFalse();
  }

  @Test
  void anImportReadsTheColumnsAsTheyAreReassigned() throws Exception {
    Path source = write("study.csv", "task,time,measured\na,6,6.5\nb,2,2.25\n");
    start(new ImportWizard());
    fill("Folder", folder.toString());
    fill("Source", source.toString());
    Robot.await("the preview", wizard()::canFinish);

    CCombo third = Robot.all(dialog.getShell(), CCombo.class).toList().get(2);
    third.select(third.indexOf("Time"));
    third.notifyListeners(SWT.Selection, new Event());
    Robot.await("the second reading", wizard()::canFinish);
    finish();

    LineEditor editor = (LineEditor) page().getActiveEditor();
    assertThat(editor.file()).isEqualTo(folder.resolve("study.line"));
    assertThat(Ui.texts(table(editor, PageKind.TASKS), "Time")).containsExactly("6.5", "2.25");
  }

  @Test
  void anImportCanTakeTheRowsAsTheOrderOfWork() throws Exception {
    start(new ImportWizard());
    fill("Folder", folder.toString());
    fill("Source", write("study.csv", "task,time\na,6\nb,2\n").toString());
    Robot.await("the preview", wizard()::canFinish);
    assertThat(Robot.all(dialog.getShell(), Text.class).map(Text::getText))
        .anyMatch(text -> text.contains("has no precedences"));

    Button inOrder =
        Robot.all(dialog.getShell(), Button.class)
            .filter(button -> button.getText().equals("In o&rder"))
            .findFirst()
            .orElseThrow();
    inOrder.setSelection(true);
    inOrder.notifyListeners(SWT.Selection, new Event());
    Robot.await("the second reading", wizard()::canFinish);
    finish();

    LineEditor editor = (LineEditor) page().getActiveEditor();
    assertThat(Ui.texts(table(editor, PageKind.TASKS), "Predecessors")).containsExactly("", "a");
  }

  @Test
  void anImportKeepsAMatrixWhenAnotherColumnIsReassigned() throws Exception {
    start(new ImportWizard());
    fill("Folder", folder.toString());
    fill(
        "Source",
        write("study.csv", "task,time,what,a,b\na,6,Fit,0,1\nb,2,Close,0,0\n").toString());
    Robot.await("the preview", wizard()::canFinish);

    List<CCombo> roles = Robot.all(dialog.getShell(), CCombo.class).toList();
    assertThat(roles.get(3).getText()).isEqualTo("Precedence matrix");
    roles.get(2).select(roles.get(2).indexOf("Name"));
    roles.get(2).notifyListeners(SWT.Selection, new Event());
    Robot.await("the second reading", wizard()::canFinish);
    finish();

    LineEditor editor = (LineEditor) page().getActiveEditor();
    assertThat(Ui.texts(table(editor, PageKind.TASKS), "Predecessors")).containsExactly("", "a");
    assertThat(task(editor, 1).getName()).isEqualTo("Close");
  }

  @Test
  void anImportReadsTheChosenEncoding() throws Exception {
    Path source = folder.resolve("study.csv");
    Files.writeString(source, "task,name,time\na,Рама,6\n", Charset.forName("windows-1251"));
    start(new ImportWizard());
    fill("Folder", folder.toString());
    fill("Source", source.toString());
    Robot.await("the preview", wizard()::canFinish);

    choose("windows-1251");
    Robot.await("the second reading", wizard()::canFinish);
    finish();

    assertThat(task((LineEditor) page().getActiveEditor(), 0).getName()).isEqualTo("Рама");
  }

  @Test
  void anImportReadsTheSheetThatItShows() throws Exception {
    Path source = folder.resolve("study.xlsx");
    try (InputStream in = getClass().getResourceAsStream("two-sheets.xlsx")) {
      Files.copy(in, source);
    }
    start(new ImportWizard());
    fill("Folder", folder.toString());
    fill("Source", source.toString());
    Robot.await("the larger sheet", wizard()::canFinish);

    choose("Door");
    Robot.await("the other sheet", wizard()::canFinish);
    finish();

    assertThat(((LineEditor) page().getActiveEditor()).line().getTasks()).hasSize(2);
  }

  @Test
  void anImportNamesTheFaultyCell() throws Exception {
    Path source = write("study.csv", "task,time\na,6\nb,soon\n");
    start(new ImportWizard());
    fill("Source", source.toString());

    Robot.await(
        "the fault",
        () ->
            Robot.all(dialog.getShell(), Text.class)
                .anyMatch(text -> text.getText().contains("soon")));
    assertThat(wizard().canFinish()).isFalse();
  }

  @Test
  void anExportHoldsUnsavedEdits() throws Exception {
    Ui.type(table(open(lineFile()), PageKind.TASKS), 0, "Time", "7");
    start(new ExportWizard());
    Table formats = Robot.all(dialog.getShell(), Table.class).findFirst().orElseThrow();
    formats.select(
        Stream.of(formats.getItems()).map(item -> item.getText(1)).toList().indexOf(".csv"));
    finish();

    assertThat(Files.readString(folder.resolve("door.csv"))).contains("a,Fit frame,7,");
  }

  @Test
  void anExportNeverReplacesItsSourceByAnotherName() throws Exception {
    open(lineFile());
    Files.createSymbolicLink(folder.resolve("copy.csv"), folder.resolve("door.line"));
    start(new ExportWizard());
    Table formats = Robot.all(dialog.getShell(), Table.class).findFirst().orElseThrow();
    formats.select(
        Stream.of(formats.getItems()).map(item -> item.getText(1)).toList().indexOf(".csv"));
    fill("Name", "copy");

    assertThat(dialog.getErrorMessage()).contains("this is an input");
  }

  @Test
  void everyExampleOpensWithAGoalAndNoFault() throws Exception {
    start(new ExamplesWizard());
    finish();
    assertThat(page().getActiveEditor()).isInstanceOf(LineEditor.class);

    for (Examples.Example example : Examples.all()) {
      Examples.open(page(), Examples.PROJECT, example);
      LineEditor editor = (LineEditor) page().getActiveEditor();
      assertThat(editor.line().getGoals()).as(example.path()).isNotEmpty();
      assertThat(editor.message()).as(example.path()).isEmpty();
    }
  }

  private void start(IWorkbenchWizard wizard) {
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    dialog = new WizardDialog(shell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }

  private IWizard wizard() {
    return dialog.getCurrentPage().getWizard();
  }

  private void fill(String label, String text) {
    Ui.field(dialog.getShell(), label).setText(text);
  }

  private void choose(String item) {
    Combo combo =
        Robot.all(dialog.getShell(), Combo.class)
            .filter(each -> each.indexOf(item) >= 0)
            .findFirst()
            .orElseThrow();
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  private void finish() {
    assertThat(wizard().canFinish()).isTrue();
    assertThat(wizard().performFinish()).isTrue();
  }
}
