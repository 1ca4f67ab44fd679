package org.taktline.report.scene;

import java.util.ArrayList;
import java.util.List;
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
  private static final int HATCH_STEP = 7;
  private static final Ink HATCH = new Ink(0xAEB7C2, 0x8F99A5);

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

  /** The diagonal lines of a hatched box; none for another. */
  public List<Stroke> hatching() {
    List<Stroke> lines = new ArrayList<>();
    for (double reach = HATCH_STEP;
        hatched && reach < rect.width() + rect.height();
        reach += HATCH_STEP) {
      double down = Math.min(reach, rect.height());
      double across = Math.min(reach, rect.width());
      lines.add(
          Stroke.line(
              rect.x() + reach - down,
              rect.y() + down,
              rect.x() + across,
              rect.y() + reach - across,
              HATCH,
              1));
    }
    return lines;
  }
}
