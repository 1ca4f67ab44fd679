package org.taktline.ui.balance;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.IHandlerService;
import org.taktline.io.Readers;
import org.taktline.model.ModelFiles;
import org.taktline.model.balance.Balance;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.report.chart.Subject;
import org.taktline.ui.balance.internal.editor.BalanceEditor;
import org.taktline.ui.canvas.SceneCanvas;
import org.taktline.ui.kit.WorkspaceFiles;
import org.taktline.ui.testkit.EmptyWorkbench;
import org.taktline.ui.testkit.Robot;

/** A line of five tasks, and the gestures that the tests make on its balances. */
abstract class BalanceCase extends EmptyWorkbench {
  static final int TASK_COUNT = 5;

  /** At a cycle time of 10, only a and d, then b, c and e, fit on two stations. */
  static final String TASKS =
      """
      task,name,time,predecessors
      a,Fit frame,6,
      b,Route harness,3,a
      c,Close cover,5,b
      d,Fit feet,4,
      e,Label,2,c
      """;

  Path lineFile(Consumer<Line> change) throws Exception {
    Line line = Readers.read(write("lamp.csv", TASKS)).line();
    Goal goal = LineFactory.eINSTANCE.createGoal();
    goal.setName("Takt 10");
    goal.setCycleTime(BigDecimal.TEN);
    line.getGoals().add(goal);
    change.accept(line);
    ModelFiles.save(line, folder.resolve("lamp.line"));
    return folder.resolve("lamp.line");
  }

  /** Opens the line, and starts to balance it after the given actions in the dialog. */
  static void start(Path line, Consumer<Shell> inDialog) throws CommandException {
    WorkspaceFiles.open(page(), line);
    CompletableFuture<Void> dialog =
        Robot.inDialog(
            "Balance " + line.getFileName(),
            inDialog.andThen(shell -> Robot.press(shell, "Balance")));
    run("solve");
    finish(dialog);
  }

  BalanceEditor solve(Consumer<Line> change) throws Exception {
    start(lineFile(change), dialog -> {});
    return result();
  }

  static BalanceEditor result() {
    Robot.await("the balance editor", () -> page().getActiveEditor() instanceof BalanceEditor);
    Robot.settle();
    return (BalanceEditor) page().getActiveEditor();
  }

  static void finish(CompletableFuture<Void> dialog) {
    Robot.await("the dialog", dialog::isDone);
    dialog.join();
  }

  /** Runs one of our commands by the end of its id, or any command by its whole id. */
  static void run(String id) throws CommandException {
    Robot.settle();
    page()
        .getWorkbenchWindow()
        .getService(IHandlerService.class)
        .executeCommand(id.contains(".") ? id : "org.taktline.ui.balance." + id, null);
    Robot.settle();
  }

  static <C extends Control> List<C> visible(Class<C> type) {
    return Robot.all(shell(), type).filter(Control::isVisible).toList();
  }

  static String shownText() {
    return visible(Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
  }

  static SceneCanvas chart() {
    return visible(SceneCanvas.class).get(0);
  }

  /** Sends a mouse event to the middle of a subject's spot. */
  static void mouse(SceneCanvas canvas, int type, Object subject) {
    Rectangle spot = canvas.toCanvas(canvas.getScene().spotOf(subject).orElseThrow().bounds());
    Event event = new Event();
    event.button = 1;
    event.x = spot.x + spot.width / 2;
    event.y = spot.y + spot.height / 2;
    canvas.notifyListeners(type, event);
  }

  static void click(String task) {
    mouse(chart(), SWT.MouseDown, new Subject.Work(task, 0));
    mouse(chart(), SWT.MouseUp, new Subject.Work(task, 0));
  }

  static void drag(String task, int station) {
    mouse(chart(), SWT.MouseDown, new Subject.Work(task, 0));
    mouse(chart(), SWT.MouseMove, new Subject.StationColumn(station));
    mouse(chart(), SWT.MouseUp, new Subject.StationColumn(station));
  }

  static void key(int code) {
    Event event = new Event();
    event.keyCode = code;
    chart().notifyListeners(SWT.KeyDown, event);
  }

  /** The stations' tasks in alphabetical order, such as "ad|bce". */
  static String layout(Balance balance) {
    return balance.getStations().stream()
        .map(
            station ->
                station.getPlacements().stream()
                    .map(work -> work.getTask().getId())
                    .sorted()
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("|"));
  }
}
