package org.taktline.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taktline.model.edit.Precedences;
import org.taktline.model.line.Task;
import org.taktline.report.scene.Box;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Shape;
import org.taktline.report.scene.Spot;
import org.taktline.report.scene.Stroke;
import org.taktline.ui.canvas.DragHandler;
import org.taktline.ui.canvas.SceneCanvas;

/** Dragging from one task to another makes the first a predecessor, unless that closes a loop. */
final class Connector implements DragHandler {
  private final SceneCanvas canvas;
  private final PageHost host;
  private Spot source;

  Connector(SceneCanvas canvas, PageHost host) {
    this.canvas = canvas;
    this.host = host;
  }

  @Override
  public boolean start(Spot spot) {
    source = spot;
    return true;
  }

  @Override
  public void move(Point point, Optional<Spot> over) {
    Optional<Spot> target = over.filter(this::isOther);
    Optional<String> refusal =
        target.flatMap(spot -> Precedences.refusal(task(source), task(spot)));
    Ink ink = refusal.isPresent() ? Ink.ALARM : target.isPresent() ? Ink.GOOD : Ink.ACCENT;
    List<Shape> feedback = new ArrayList<>();
    feedback.add(Stroke.arrow(source.bounds().center(), point, ink));
    target.ifPresent(spot -> feedback.add(Box.outline(spot.bounds().grown(2), 5, ink, 2.5)));
    canvas.setOverlay(feedback);
  }

  @Override
  public void drop(Optional<Spot> target) {
    Task before = task(source);
    target
        .filter(this::isOther)
        .ifPresent(
            spot -> host.edit("Connect Tasks", () -> Precedences.connect(before, task(spot))));
  }

  @Override
  public void end() {
    canvas.setOverlay(List.of());
  }

  private boolean isOther(Spot spot) {
    return spot.subject() != source.subject();
  }

  private static Task task(Spot spot) {
    return (Task) spot.subject();
  }
}
