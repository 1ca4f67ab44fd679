package org.taktline.ui.internal.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.taktline.model.line.LinePackage;
import org.taktline.model.line.Task;
import org.taktline.report.diagram.Diagram;
import org.taktline.report.diagram.PrecedenceGraph;
import org.taktline.ui.canvas.SceneCanvas;
import org.taktline.ui.internal.Background;
import org.taktline.ui.internal.LineText;
import org.taktline.ui.kit.Widgets;

/** The precedence graph. A snapshot of the line is laid out in the background. */
public final class DiagramPage implements Page {
  private static final double LEAST_FIRST_ZOOM = 0.6;

  private final PageHost host;
  private final SceneCanvas canvas;
  private final StationColours colours;
  private final Text search;
  private final Background layout;
  private Diagram diagram;

  private boolean zoomed;

  DiagramPage(Composite parent, PageHost host) {
    this.host = host;
    Tools tools = new Tools(parent);
    canvas = new SceneCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Widgets.hint(
        parent,
        "Drag from a task to one that must follow it. Right-click a task to remove a link. Ctrl and the wheel zoom.");
    tools.button("zoom-in", "", "Zoom in (+)", canvas::zoomIn);
    tools.button("zoom-out", "", "Zoom out (-)", canvas::zoomOut);
    tools.button("zoom-fit", "", "Show it all (0)", canvas::zoomToFit);
    colours = new StationColours(tools.slot(), host, this::draw);
    search = tools.search("Find a task");
    search.addListener(SWT.Modify, event -> findFrom(0));
    search.addListener(
        SWT.DefaultSelection,
        event -> findFrom(host.line().getTasks().indexOf(selectedTask()) + 1));
    canvas.onSelect(spot -> select(spot.map(hit -> (Task) hit.subject()).orElse(null)));
    canvas.onOpen(spot -> host.reveal((Task) spot.subject(), LinePackage.Literals.TASK__NAME));
    canvas.setDragHandler(new Connector(canvas, host));
    canvas.addListener(SWT.KeyDown, this::key);
    layout = new Background(canvas);
    new DiagramMenu(canvas, host, this::selectedTask);
  }

  /** The canvas. */
  public SceneCanvas canvas() {
    return canvas;
  }

  @Override
  public void refresh() {
    layout.cancel();
    colours.refresh();
    PrecedenceGraph graph = PrecedenceGraph.of(host.line());
    if (host.line().getTasks().isEmpty()) {
      diagram = null;
      canvas.setMessage("The diagram appears once the line has tasks.");
    } else if (diagram != null && diagram.matches(graph)) {
      diagram = diagram.with(graph);
      draw();
    } else {
      if (diagram == null) {
        canvas.setMessage("Laying out the diagram…");
      }
      layout.run(
          "Laying out the diagram",
          monitor -> {
            Diagram result = graph.layOut(monitor::isCanceled);
            return () -> laidOut(result);
          });
    }
  }

  private void laidOut(Diagram result) {
    diagram = result;
    draw();
    if (!zoomed) {
      zoomed = true;
      canvas.zoomToFit();
      if (canvas.getZoom() < LEAST_FIRST_ZOOM) {
        canvas.setZoom(LEAST_FIRST_ZOOM);
        canvas.reveal(host.line().getTasks().get(0));
      }
    }
    reveal(host.selection(), null);
  }

  private void draw() {
    if (diagram != null) {
      canvas.setScene(diagram.scene(colours.stations()));
      canvas.setSelection(host.selection());
    }
  }

  private Task selectedTask() {
    return !host.selection().isEmpty() && host.selection().get(0) instanceof Task task
        ? task
        : null;
  }

  private void select(Task task) {
    List<EObject> selected = task == null ? List.of() : List.of(task);
    host.selected(selected, null);
    reveal(selected, null);
  }

  private void findFrom(int start) {
    String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
    if (wanted.isEmpty()) {
      return;
    }
    List<Task> tasks = new ArrayList<>(host.line().getTasks());
    Collections.rotate(tasks, -start);
    Stream.concat(
            tasks.stream().filter(task -> start == 0 && wanted.equalsIgnoreCase(task.getId())),
            tasks.stream()
                .filter(task -> LineText.label(task).toLowerCase(Locale.ROOT).contains(wanted)))
        .findFirst()
        .ifPresentOrElse(
            this::select,
            () ->
                host.inform(
                    "No task's id or name has \"" + search.getText().strip() + "\" in it."));
  }

  private void key(Event event) {
    switch (event.character) {
      case '+', '=' -> canvas.zoomIn();
      case '-' -> canvas.zoomOut();
      case '0' -> canvas.zoomToFit();
      default -> step(event.keyCode);
    }
  }

  /** Left and right follow the links; up and down go through the tasks in the table's order. */
  private void step(int key) {
    List<Task> tasks = host.line().getTasks();
    Task from = selectedTask();
    if (from == null) {
      return;
    }
    Stream<Task> next =
        switch (key) {
          case SWT.ARROW_LEFT -> from.getPredecessors().stream();
          case SWT.ARROW_RIGHT ->
              tasks.stream().filter(task -> task.getPredecessors().contains(from));
          case SWT.ARROW_UP -> tasks.stream().skip(Math.max(0, tasks.indexOf(from) - 1));
          case SWT.ARROW_DOWN -> tasks.stream().skip(tasks.indexOf(from) + 1L);
          default -> Stream.empty();
        };
    next.findFirst().ifPresent(this::select);
  }

  @Override
  public void reveal(List<EObject> subjects, EStructuralFeature feature) {
    canvas.setSelection(subjects);
    subjects.stream().findFirst().ifPresent(canvas::reveal);
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }

  @Override
  public void find() {
    search.setFocus();
    search.selectAll();
  }
}
