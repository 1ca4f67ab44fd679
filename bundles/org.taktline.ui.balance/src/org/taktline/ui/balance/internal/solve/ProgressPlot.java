package org.taktline.ui.balance.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Caption.Align;
import org.taktline.report.scene.Caption.Face;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Scene;
import org.taktline.report.scene.Shape;
import org.taktline.report.scene.Stroke;
import org.taktline.report.text.Figures;
import org.taktline.ui.balance.internal.solve.Progress.Step;

/** Draws the best value and the bound as they close. */
final class ProgressPlot {
  private static final double LABEL_WIDTH = 130;
  private static final double ROW = 14;

  private final List<Step> steps;
  private final Rect plot;
  private final double seconds;
  private final double low;
  private final double high;

  private ProgressPlot(List<Step> steps, double seconds, Rect plot) {
    this.steps = steps;
    this.plot = plot;
    this.seconds = seconds;
    // A poor first balance must not squeeze the gap that is left out of sight.
    Step last = steps.get(steps.size() - 1);
    double gap =
        steps.stream()
            .mapToDouble(step -> step.objective() - step.bound())
            .filter(open -> open > 0)
            .min()
            .orElse(1);
    low = Math.max(steps.get(0).bound(), last.bound() - gap);
    high = Math.max(low + gap, Math.min(steps.get(0).objective(), last.objective() + 3 * gap));
  }

  static Scene scene(Progress progress, double width, double height) {
    List<Step> steps =
        progress.steps().stream().filter(step -> Double.isFinite(step.objective())).toList();
    List<Shape> shapes = new ArrayList<>();
    if (steps.isEmpty()) {
      shapes.add(
          new Caption(
              new Rect(0, 0, width, height),
              "Looking for a first balance…",
              Align.CENTER,
              Ink.MUTED,
              Face.NORMAL));
    } else {
      ProgressPlot drawing =
          new ProgressPlot(
              steps, progress.seconds(), new Rect(12, 20, width - 12 - LABEL_WIDTH, height - 40));
      drawing.curve(shapes, "Best", Step::objective, Ink.ACCENT, -ROW / 2);
      drawing.curve(shapes, "Bound", Step::bound, Ink.GOOD, ROW / 2);
    }
    return new Scene(width, height, 0, progress.text(), shapes, List.of());
  }

  private void curve(
      List<Shape> shapes, String name, ToDoubleFunction<Step> value, Ink ink, double labelShift) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      double y =
          plot.bottom()
              - plot.height()
                  * Math.max(
                      0, Math.min(1, (value.applyAsDouble(steps.get(i)) - low) / (high - low)));
      points.add(new Point(x(steps.get(i).seconds()), y));
      points.add(new Point(x(i + 1 < steps.size() ? steps.get(i + 1).seconds() : seconds), y));
    }
    shapes.add(new Stroke(points, ink, 2, Stroke.Style.SOLID));
    double y = points.get(points.size() - 1).y() - ROW / 2 + labelShift;
    shapes.add(
        new Caption(
            new Rect(plot.right() + 6, y, LABEL_WIDTH - 8, ROW),
            name + " " + Figures.number(value.applyAsDouble(steps.get(steps.size() - 1))),
            Align.LEFT,
            ink,
            Face.BOLD));
  }

  private double x(double time) {
    return plot.x() + plot.width() * time / seconds;
  }
}
