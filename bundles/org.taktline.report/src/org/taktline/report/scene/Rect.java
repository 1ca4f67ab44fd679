package org.taktline.report.scene;

/** An upright rectangle in a scene. */
public record Rect(double x, double y, double width, double height) {
  /** The x of the right edge. */
  public double right() {
    return x + width;
  }

  /** The y of the lower edge. */
  public double bottom() {
    return y + height;
  }

  /** The middle. */
  public Point center() {
    return new Point(x + width / 2, y + height / 2);
  }

  /** Whether the point is inside or on the edge. */
  public boolean contains(Point point) {
    return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
  }

  /** Whether the two overlap or touch. */
  public boolean intersects(Rect other) {
    return other.x <= right() && x <= other.right() && other.y <= bottom() && y <= other.bottom();
  }

  /** This rectangle with a margin on each side; a negative margin shrinks it. */
  public Rect grown(double margin) {
    return new Rect(
        x - margin, y - margin, Math.max(0, width + 2 * margin), Math.max(0, height + 2 * margin));
  }
}
