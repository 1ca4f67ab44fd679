package org.taktline.ui.canvas;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.taktline.report.scene.Box;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Shape;
import org.taktline.report.scene.Stroke;

/** Draws shapes for one paint event. Text is set at its zoomed size, so that it stays sharp. */
final class ShapePainter {
  private static final double SMALLEST_TEXT_PIXELS = 5;

  private final GC gc;
  private final Viewport view;
  private final boolean dark;
  private final ResourceManager resources;
  private final Map<Caption.Face, Font> fonts = new EnumMap<>(Caption.Face.class);

  ShapePainter(GC gc, Viewport view, boolean dark, ResourceManager resources) {
    this.gc = gc;
    this.view = view;
    this.dark = dark;
    this.resources = resources;
  }

  void paint(Shape shape) {
    if (shape instanceof Box box) {
      paintBox(box);
    } else if (shape instanceof Stroke stroke) {
      paintStroke(stroke);
    } else if (shape instanceof Caption caption) {
      paintCaption(caption);
    }
  }

  private void paintBox(Box box) {
    Rectangle area = view.toCanvas(box.rect());
    int arc = Math.min((int) (2 * box.radius() * view.zoom()), Math.min(area.width, area.height));
    Ink fill = box.fill();
    if (fill != null) {
      gc.setBackground(Inks.color(fill, dark));
      gc.fillRoundRectangle(area.x, area.y, area.width, area.height, arc, arc);
    }
    box.hatching().forEach(this::paintStroke);
    Ink border = box.border();
    if (border != null) {
      usePen(border, box.borderWidth(), false);
      gc.drawRoundRectangle(area.x, area.y, area.width, area.height, arc, arc);
    }
  }

  private void paintStroke(Stroke stroke) {
    usePen(stroke.ink(), stroke.width(), stroke.style() == Stroke.Style.DASHED);
    gc.drawPolyline(coordinates(stroke.points()));
    if (stroke.style() == Stroke.Style.ARROW && view.zoom() > 0.3) {
      gc.setBackground(Inks.color(stroke.ink(), dark));
      gc.fillPolygon(coordinates(stroke.head()));
    }
  }

  private void usePen(Ink ink, double width, boolean dashed) {
    gc.setForeground(Inks.color(ink, dark));
    LineAttributes pen =
        new LineAttributes((float) Math.max(width > 1 ? 1.5 : 0.5, width * view.zoom()));
    if (dashed) {
      pen.style = SWT.LINE_CUSTOM;
      pen.dash = new float[] {6, 4};
    }
    gc.setLineAttributes(pen);
  }

  private int[] coordinates(List<Point> points) {
    int[] coordinates = new int[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      coordinates[2 * i] = view.x(points.get(i).x());
      coordinates[2 * i + 1] = view.y(points.get(i).y());
    }
    return coordinates;
  }

  private void paintCaption(Caption caption) {
    if (caption.face().pixels() * view.zoom() < SMALLEST_TEXT_PIXELS) {
      return;
    }
    gc.setFont(fonts.computeIfAbsent(caption.face(), this::font));
    gc.setForeground(Inks.color(caption.ink(), dark));
    Rectangle room = view.toCanvas(caption.bounds());
    String text = caption.fitted(candidate -> gc.stringExtent(candidate).x, room.width + 1);
    var extent = gc.stringExtent(text);
    int indent =
        switch (caption.align()) {
          case LEFT -> 0;
          case CENTER -> (room.width - extent.x) / 2;
          case RIGHT -> room.width - extent.x;
        };
    gc.drawString(text, room.x + indent, room.y + (room.height - extent.y) / 2, true);
  }

  private Font font(Caption.Face face) {
    // A point is one canvas unit on macOS, and 4/3 of one elsewhere.
    double pointsPerUnit = "cocoa".equals(SWT.getPlatform()) ? 1 : 0.75;
    int points = Math.max(1, (int) (face.pixels() * view.zoom() * pointsPerUnit + 0.25));
    return resources.get(
        JFaceResources.getDialogFontDescriptor()
            .setHeight(points)
            .setStyle(face.bold() ? SWT.BOLD : SWT.NORMAL));
  }
}
