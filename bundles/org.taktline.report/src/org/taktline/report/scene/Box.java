package org.taktline.report.scene;

import org.eclipse.jdt.annotation.Nullable;

/** A rectangle with rounded corners. Hatching marks time that is not work, without colour. */
public record Box(
    Rect rect,
    double radius,
    @Nullable Ink fill,
    @Nullable Ink border,
    double borderWidth,
    boolean hatched)
    implements Shape {

  /** A box with no border. */
  public static Box filled(Rect rect, double radius, Ink fill) {
    return new Box(rect, radius, fill, null, 0, false);
  }

  /** A box with no fill. */
  public static Box outline(Rect rect, double radius, Ink border, double width) {
    return new Box(rect, radius, null, border, width, false);
  }

  @Override
  public Rect bounds() {
    return rect.grown(borderWidth);
  }
}
