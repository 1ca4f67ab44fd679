package org.taktline.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.taktline.model.ModelFiles;
import org.taktline.model.line.Line;
import org.taktline.ui.internal.editor.LineEditor;
import org.taktline.ui.internal.pages.PageKind;
import org.taktline.ui.kit.WorkspaceFiles;
import org.taktline.ui.testkit.Robot;

class FilesTest extends WorkbenchCase {
  @Test
  void aTaskTableOpensAtOnceAndIsSavedBesideItself() throws Exception {
    Path table = write("door.csv", TASKS);
    LineEditor editor = open(table);
    assertThat(shell().getText()).endsWith("door.csv - Taktline");
    assertThat(folder.toFile().list()).containsExactly("door.csv");

    Ui.type(table(editor, PageKind.TASKS), 0, "Time", "7");
    editor.saveTo(folder.resolve("door.line"));

    assertThat(table).hasContent(TASKS);
    assertThat(ModelFiles.loadLine(folder.resolve("door.line")).getTasks().get(0).getTime())
        .isEqualByComparingTo("7");
    assertThat(shell().getText()).endsWith("door.line - Taktline");
  }

  @Test
  void anOutsideChangeIsLoaded() throws Exception {
    LineEditor editor = open(lineFile());
    renameOutside(editor.file());

    Robot.await("the reload", () -> Robot.labels(shell()).contains("Changed outside"));
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aConflictIsPutToTheUser() throws Exception {
    LineEditor editor = open(lineFile());
    Ui.type(table(editor, PageKind.TASKS), 0, "Time", "7");

    renameOutside(editor.file());
    Robot.await("the question", Ui.answer("File Changed", "Keep My Edits")::isDone);
    assertThat(task(editor, 0).getTime()).isEqualByComparingTo("7");
    assertThat(editor.isDirty()).isTrue();

    renameOutside(editor.file());
    Robot.await("the question", Ui.answer("File Changed", "Load the File")::isDone);
    assertThat(task(editor, 0).getTime()).isEqualByComparingTo("6");
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aSaveDoesNotOverwriteAChangeThatNobodyHasSeen() throws Exception {
    LineEditor editor = open(lineFile());
    Ui.type(table(editor, PageKind.TASKS), 0, "Time", "7");
    renameOutside(editor.file());

    CompletableFuture<Void> asked = Ui.answer("File Changed", "Load the File");
    editor.doSave(new NullProgressMonitor());

    assertThat(asked).isCompleted();
    assertThat(ModelFiles.loadLine(editor.file()).getName()).isEqualTo("Changed outside");
  }

  @Test
  void aDamagedFileOpensToAMessageUntilItIsMended() throws Exception {
    String whole = Files.readString(lineFile());
    String half = whole.substring(0, whole.length() / 2);
    LineEditor editor = open(write("door.line", half));
    assertThat(Robot.labels(shell())).contains("door.line cannot be opened");

    editor.doSave(new NullProgressMonitor());
    assertThat(Files.readString(editor.file())).isEqualTo(half);

    write("door.line", whole);
    Robot.await("the reload", () -> editor.line() != null);
    assertThat(Ui.texts(table(editor, PageKind.TASKS), "Id")).containsExactly("a", "b", "c");
  }

  @Test
  void theEditorFollowsARenamedFile() throws Exception {
    LineEditor editor = open(lineFile());
    IFile file = WorkspaceFiles.fileFor(editor.file());
    file.move(file.getFullPath().removeLastSegments(1).append("gate.line"), true, null);

    Robot.await("the new name", () -> editor.getPartName().equals("gate.line"));
    assertThat(editor.file()).isEqualTo(folder.resolve("gate.line"));
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aFileThatComesBackUnchangedLeavesNothingToSave() throws Exception {
    LineEditor editor = open(lineFile());
    Path away = Files.move(editor.file(), folder.resolve("away"));
    Robot.await("the notice", editor::isDirty);

    Files.move(away, editor.file());
    Robot.await("the file", () -> !editor.isDirty());
    assertThat(editor.line().getTasks()).hasSize(3);
  }

  @Test
  void aFileDeletedOutsideCanBeSavedAgain() throws Exception {
    LineEditor editor = open(lineFile());
    Files.delete(editor.file());

    Robot.await("the notice", editor::isDirty);
    page().saveEditor(editor, false);
    assertThat(ModelFiles.loadLine(editor.file()).getTasks()).hasSize(3);
  }

  private static void renameOutside(Path file) throws Exception {
    Line line = ModelFiles.loadLine(file);
    line.setName("Changed outside");
    ModelFiles.save(line, file);
  }
}
