package org.taktline.ui.balance.internal.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Placement;
import org.taktline.model.edit.Moves;
import org.taktline.report.chart.Subject;
import org.taktline.report.scene.Box;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Shape;
import org.taktline.report.scene.Spot;
import org.taktline.report.text.BalanceWords;
import org.taktline.report.text.Figures;
import org.taktline.ui.canvas.DragHandler;
import org.taktline.ui.canvas.SceneCanvas;

/** Drags a task to another station, and says on the way what dropping it there would mean. */
final class TaskDrag implements DragHandler {
  private final SceneCanvas canvas;
  private final Balance balance;
  private final Picks picks;
  private final Adjustments adjustments;
  private final Consumer<String> tell;
  private final Consumer<String> warn;
  private Placement dragged;
  private Optional<Moves> moves = Optional.empty();
  private Rect block;

  TaskDrag(
      SceneCanvas canvas,
      Balance balance,
      Picks picks,
      Adjustments adjustments,
      Consumer<String> tell,
      Consumer<String> warn) {
    this.warn = warn;
    this.canvas = canvas;
    this.balance = balance;
    this.picks = picks;
    this.adjustments = adjustments;
    this.tell = tell;
  }

  @Override
  public boolean start(Spot source) {
    dragged = picks.placement().orElse(null);
    moves = picks.placement().flatMap(adjustments::movesOf);
    block = source.bounds();
    return dragged != null && source.subject() instanceof Subject.Work;
  }

  @Override
  public void move(Point point, Optional<Spot> over) {
    double height = Math.max(18, block.height());
    Rect ghost =
        new Rect(point.x() - block.width() / 2, point.y() - height / 2, block.width(), height);
    List<Shape> feedback = new ArrayList<>();
    Optional<Integer> target = over.flatMap(this::stationAt);
    Optional<String> objection = target.flatMap(this::objection);
    Ink ink = objection.isPresent() ? Ink.ALARM : Ink.ACCENT;
    target
        .flatMap(station -> canvas.getScene().spotOf(new Subject.StationColumn(station)))
        .ifPresent(column -> feedback.add(Box.outline(column.bounds().grown(-1), 5, ink, 2)));
    feedback.add(new Box(ghost, 2, objection.isPresent() ? Ink.BROKEN : Ink.WORK, ink, 1.5, false));
    feedback.add(
        new Caption(
            ghost.grown(-2),
            Figures.task(dragged.getTask()),
            Caption.Align.CENTER,
            Ink.ON_FILL,
            Caption.Face.SMALL_BOLD));
    canvas.setOverlay(feedback);
    (objection.isPresent() ? warn : tell)
        .accept(
            objection
                .or(
                    () ->
                        target.map(
                            station ->
                                "Move "
                                    + BalanceWords.work(dragged)
                                    + " to station "
                                    + station
                                    + "."))
                .orElse("Drop the task on another station. Escape cancels."));
  }

  @Override
  public void drop(Optional<Spot> target) {
    tell.accept("");
    target.flatMap(this::stationAt).ifPresent(station -> adjustments.move(dragged, station));
    dragged = null;
  }

  @Override
  public void end() {
    canvas.setOverlay(List.of());
    if (dragged != null) {
      tell.accept("");
    }
  }

  private Optional<String> objection(int station) {
    return moves.flatMap(rules -> rules.objection(station)).map(Figures::sentence);
  }

  /** The station that a spot stands for, unless the dragged task is there already. */
  private Optional<Integer> stationAt(Spot spot) {
    Optional<Integer> station;
    if (spot.subject() instanceof Subject.StationColumn column) {
      station = Optional.of(column.number());
    } else if (spot.subject() instanceof Subject.OperatorColumn column) {
      // Of the operator's stations, the first that is allowed, or else the first.
      station =
          balance.getOperators().stream()
              .filter(operator -> operator.getNumber() == column.number())
              .flatMap(operator -> operator.getStations().stream())
              .min(Comparator.comparing(number -> objection(number).isPresent()));
    } else {
      station =
          Picks.all(balance)
              .filter(work -> Subject.Work.of(work).equals(spot.subject()))
              .map(work -> Picks.stationOf(work).getNumber())
              .findFirst();
    }
    return station.filter(number -> number != Picks.stationOf(dragged).getNumber());
  }
}
