package org.taktline.report.scene;

import java.util.List;

/** A line through two or more points. */
public record Stroke(List<Point> points, Ink ink, double width, Style style) implements Shape {
  private static final double HEAD_LENGTH = 7;
  private static final double HEAD_HALF_WIDTH = 3.2;

  /** How a stroke is drawn. */
  public enum Style {
    SOLID,
    DASHED,
    ARROW
  }

  /** A straight, solid line. */
  public static Stroke line(double x1, double y1, double x2, double y2, Ink ink, double width) {
    return new Stroke(List.of(new Point(x1, y1), new Point(x2, y2)), ink, width, Style.SOLID);
  }

  /** A straight, bold arrow. */
  public static Stroke arrow(Point from, Point to, Ink ink) {
    return new Stroke(List.of(from, to), ink, 2, Style.ARROW);
  }

  /** The same line in dashes. */
  public Stroke dashed() {
    return new Stroke(points, ink, width, Style.DASHED);
  }

  /** The corners of an arrow's head, at the last point. */
  public List<Point> head() {
    Point tip = points.get(points.size() - 1);
    Point from = points.get(points.size() - 2);
    double angle = Math.atan2(tip.y() - from.y(), tip.x() - from.x());
    double cos = Math.cos(angle) * Math.sqrt(width);
    double sin = Math.sin(angle) * Math.sqrt(width);
    double x = tip.x() - HEAD_LENGTH * cos;
    double y = tip.y() - HEAD_LENGTH * sin;
    return List.of(
        tip,
        new Point(x - HEAD_HALF_WIDTH * sin, y + HEAD_HALF_WIDTH * cos),
        new Point(x + HEAD_HALF_WIDTH * sin, y - HEAD_HALF_WIDTH * cos));
  }

  @Override
  public Rect bounds() {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
    }
    return new Rect(left, top, right - left, bottom - top).grown(HEAD_LENGTH * width);
  }
}
