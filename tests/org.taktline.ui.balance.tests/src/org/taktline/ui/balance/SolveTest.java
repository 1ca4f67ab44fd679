package org.taktline.ui.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.taktline.model.balance.Status;
import org.taktline.model.line.Goal;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Walk;
import org.taktline.ui.balance.internal.editor.BalanceEditor;
import org.taktline.ui.canvas.SceneCanvas;
import org.taktline.ui.kit.WorkspaceFiles;
import org.taktline.ui.testkit.Robot;

class SolveTest extends BalanceCase {
  private static Text cycleTime(Shell dialog) {
    return Robot.all(dialog, Text.class).findFirst().orElseThrow();
  }

  private static TableItem patient(Shell dialog) {
    return Robot.all(dialog, Table.class)
        .flatMap(table -> Stream.of(table.getItems()))
        .filter(item -> item.getText().startsWith("Patient"))
        .findFirst()
        .orElseThrow();
  }

  private static void choosePatient(Shell dialog) {
    Table table = patient(dialog).getParent();
    table.setSelection(patient(dialog));
    table.notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void solvesAndOpensTheResultBesideTheLineWithoutReplacingAnother() throws Exception {
    write("lamp-takt-10.balance", "somebody's work");
    BalanceEditor editor = solve(line -> {});
    assertThat(editor.file()).isEqualTo(folder.resolve("lamp-takt-10 (2).balance"));
    assertThat(folder.resolve("lamp-takt-10.balance")).hasContent("somebody's work");
    assertThat(layout(editor.model())).isEqualTo("ad|bce");
    assertThat(editor.model().getLineFile()).isEqualTo("lamp.line");
    assertThat(shownText()).contains("2 stations; no balance has fewer\n", "100.0 %");
  }

  @Test
  void asksATaskTableForItsGoal() throws Exception {
    start(
        write("lamp.csv", TASKS),
        dialog -> {
          assertThat(Robot.button(dialog, "Balance").isEnabled()).isFalse();
          assertThat(Robot.labels(dialog))
              .contains("5 tasks take 20 in all, and the longest takes 6.");
          cycleTime(dialog).setText("20");
        });
    assertThat(layout(result().model())).isEqualTo("abcde");
    assertThat(result().file()).hasFileName("lamp-cycle-20.balance");
  }

  @Test
  void startsFromTodaysLine() throws Exception {
    WorkspaceFiles.open(
        page(), lineFile(line -> line.getTasks().forEach(task -> task.setCurrent(1))));
    CompletableFuture<Void> dialog =
        Robot.inDialog("Balance lamp.line", shell -> Robot.press(shell, "Start from Today's Line"));
    run("solve");
    finish(dialog);
    assertThat(result().file()).hasFileName("lamp-today.balance");
    assertThat(shownText()).contains("1 station; it breaks 1 rule");
  }

  @Test
  void greysASolverThatDoesNotApplyAndSaysWhy() throws Exception {
    start(
        lineFile(line -> line.getGoals().get(0).setSmooth(true)),
        dialog -> {
          Robot.await("the reason", () -> patient(dialog).getText().contains("smoothing"));
          assertThat(patient(dialog).getForeground())
              .isNotEqualTo(patient(dialog).getParent().getForeground());
          choosePatient(dialog);
          assertThat(Robot.button(dialog, "Balance").isEnabled()).isFalse();
          Button smooth =
              Robot.all(dialog, Button.class)
                  .filter(Button::getSelection)
                  .findFirst()
                  .orElseThrow();
          smooth.setSelection(false);
          smooth.notifyListeners(SWT.Selection, new Event());
          Robot.await("the solver to apply", Robot.button(dialog, "Balance")::isEnabled);
        });
    Robot.await(
        "Stop",
        PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand("org.taktline.ui.balance.stop")
            ::isEnabled);
    Robot.await(
        "a first balance",
        () ->
            Robot.window("Balancing lamp.line")
                .filter(window -> Robot.labels(window).contains("Best 5"))
                .isPresent());
    Robot.press(Robot.window("Balancing lamp.line").orElseThrow(), "Run in Background");
    run("stop");
    assertThat(result().model().getSolver()).isEqualTo("patient");
  }

  @Test
  void showsProgressAndKeepsTheBestOnStop() throws Exception {
    start(lineFile(line -> {}), SolveTest::choosePatient);
    Robot.await(
        "the progress",
        () ->
            Robot.window("Balancing lamp.line")
                .filter(window -> Robot.labels(window).contains("Best 5, bound 2"))
                .isPresent());
    Robot.press(Robot.window("Balancing lamp.line").orElseThrow(), "Stop and Keep Best");
    assertThat(result().model().getStatus()).isEqualTo(Status.FEASIBLE);
    assertThat(shownText()).contains("5 stations; no balance has fewer than 2");
    assertThat(Robot.window("Balancing lamp.line")).isEmpty();
  }

  @Test
  void saysWhyThereIsNoBalanceAndWritesNoFile() throws Exception {
    CompletableFuture<Void> answer =
        Robot.inDialog(
            "Balance",
            dialog -> {
              assertThat(Robot.labels(dialog)).contains("No balance exists", "6");
              Robot.press(dialog, "Close");
            });
    start(lineFile(line -> {}), dialog -> cycleTime(dialog).setText("5"));
    finish(answer);
    assertThat(folder).isDirectoryNotContaining("glob:**.balance");
  }

  @Test
  void opensTheBalancesOfASweepFromItsCurve() throws Exception {
    BalanceEditor first =
        solve(
            line -> {
              Walk walk = LineFactory.eINSTANCE.createWalk();
              walk.setFrom(1);
              walk.setTo(2);
              walk.setTime(BigDecimal.ONE);
              line.getWalks().add(walk);
              Goal goal = line.getGoals().get(0);
              goal.setName("Crew");
              goal.setCycleTime(null);
              goal.setMinStations(2);
              goal.setMinOperators(1);
              goal.setMaxOperators(2);
            });
    assertThat(first.file()).hasFileName("lamp-crew-1.balance");
    mouse(visible(SceneCanvas.class).get(1), SWT.MouseUp, 2);
    assertThat(result().file()).hasFileName("lamp-crew-2.balance");
    assertThat(shownText()).contains("Cycle time 10 with 2 operators");
  }
}
