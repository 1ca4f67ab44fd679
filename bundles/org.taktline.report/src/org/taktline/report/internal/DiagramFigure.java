package org.taktline.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.taktline.model.balance.Balance;
import org.taktline.report.diagram.Diagram;
import org.taktline.report.diagram.PrecedenceGraph;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Scene;
import org.taktline.report.scene.Spot;

/**
 * Puts the precedence diagram on a page at a legible size. One that is too large scrolls on the
 * screen, and is cut into overlapping parts on paper.
 */
final class DiagramFigure {
  /** An A4 page shows this much at three quarters of the natural size. */
  private static final double PART_WIDTH = 1360;

  private static final double PART_HEIGHT = 800;

  private static final int MOST_PRINTED_TASKS = 1_000;
  private static final int MOST_TASKS = 10_000;
  private static final double MARGIN = 12;

  private DiagramFigure() {}

  static void add(Page page, Balance balance) {
    page.text("h2", "Precedence diagram");
    int tasks = balance.getLine().getTasks().size();
    if (tasks > MOST_TASKS) {
      page.text(
          "p class=\"lead\"",
          "The line is too large to draw here. The station sheets list each task's predecessors.");
      return;
    }
    Map<String, Integer> stations = Diagram.stationsOf(balance);
    page.text(
        "p class=\"lead\"",
        "Each box gives a task and its time"
            + (stations.isEmpty() ? "." : ", and has the colour and number (S) of its station."));
    Scene scene = PrecedenceGraph.of(balance.getLine()).layOut(() -> false).scene(stations);
    if (scene.width() <= PART_WIDTH && scene.height() <= PART_HEIGHT) {
      page.figure(Svg.of(scene), "");
      return;
    }
    page.within(
        "div class=\"on-screen scroll\" tabindex=\"0\"", () -> page.figure(Svg.of(scene), ""));
    page.within(
        "div class=\"on-paper\"",
        () -> {
          if (tasks > MOST_PRINTED_TASKS) {
            page.text(
                "p", "The diagram is too large for paper. This report shows it on the screen.");
          } else {
            addParts(page, scene);
          }
        });
  }

  private static void addParts(Page page, Scene scene) {
    List<Double> lefts = starts(scene, scene.width(), PART_WIDTH, Rect::x, Rect::right);
    List<Double> tops = starts(scene, scene.height(), PART_HEIGHT, Rect::y, Rect::bottom);
    for (int column = 0; column < lefts.size(); column++) {
      for (int row = 0; row < tops.size(); row++) {
        Rect part =
            new Rect(
                lefts.get(column),
                tops.get(row),
                PART_WIDTH,
                Math.min(PART_HEIGHT, scene.height() - tops.get(row)));
        if (scene.spots().stream().anyMatch(spot -> part.intersects(spot.bounds()))) {
          String caption =
              "Part "
                  + (column + 1)
                  + " of "
                  + lefts.size()
                  + " from the left"
                  + (tops.size() > 1
                      ? ", " + (row + 1) + " of " + tops.size() + " from the top"
                      : "");
          page.figure(Svg.of(scene, part, false), caption);
        }
      }
    }
  }

  /** Each part starts just before the first task that the last one did not show whole. */
  private static List<Double> starts(
      Scene scene,
      double size,
      double step,
      ToDoubleFunction<Rect> near,
      ToDoubleFunction<Rect> far) {
    List<Double> starts = new ArrayList<>();
    for (double start = 0; start < size; ) {
      starts.add(start);
      double end = start + step;
      start =
          scene.spots().stream()
              .map(Spot::bounds)
              .filter(box -> far.applyAsDouble(box) > end)
              .mapToDouble(box -> near.applyAsDouble(box) - MARGIN)
              .min()
              .orElse(size);
    }
    return starts;
  }
}
