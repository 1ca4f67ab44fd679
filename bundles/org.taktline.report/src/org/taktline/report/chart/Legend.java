package org.taktline.report.chart;

import java.util.List;
import java.util.function.Function;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Caption.Align;
import org.taktline.report.scene.Caption.Face;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Shape;

/** The row of keys above a plot. */
final class Legend {
  static final double HEIGHT = 28;

  private static final double TOP = 8;
  private static final double SYMBOL = 12;

  private final List<Shape> shapes;
  private final double right;
  private double x = Axis.WIDTH + 4;

  Legend(List<Shape> shapes, double right, String unit) {
    this.shapes = shapes;
    this.right = right;
    shapes.add(
        new Caption(
            new Rect(0, TOP, Axis.WIDTH - 5, SYMBOL), unit, Align.RIGHT, Ink.MUTED, Face.SMALL));
  }

  /** Adds a key if there is room for it. The symbol is drawn into the square that it is given. */
  void add(String meaning, Function<Rect, List<Shape>> symbol) {
    double width = Face.SMALL.widthOf(meaning) + 4;
    if (x + SYMBOL + 5 + width <= right) {
      shapes.addAll(symbol.apply(new Rect(x, TOP, SYMBOL, SYMBOL)));
      shapes.add(
          new Caption(
              new Rect(x + SYMBOL + 5, TOP, width, SYMBOL),
              meaning,
              Align.LEFT,
              Ink.MUTED,
              Face.SMALL));
      x += SYMBOL + width + 14;
    }
  }
}
