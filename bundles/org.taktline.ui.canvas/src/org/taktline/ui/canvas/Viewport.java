package org.taktline.ui.canvas;

import org.eclipse.swt.graphics.Rectangle;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Rect;

/**
 * Maps a scene to a canvas, whose coordinates SWT scales for high DPI.
 *
 * @param left the canvas x of the scene's left edge: negative when scrolled
 * @param top the canvas y of the scene's top edge
 */
record Viewport(double zoom, int left, int top) {
  int x(double sceneX) {
    return (int) Math.round(sceneX * zoom) + left;
  }

  int y(double sceneY) {
    return (int) Math.round(sceneY * zoom) + top;
  }

  Point toScene(int x, int y) {
    return new Point((x - left) / zoom, (y - top) / zoom);
  }

  Rect toScene(Rectangle area) {
    Point corner = toScene(area.x, area.y);
    return new Rect(corner.x(), corner.y(), area.width / zoom, area.height / zoom);
  }

  Rectangle toCanvas(Rect rect) {
    int x = x(rect.x());
    int y = y(rect.y());
    return new Rectangle(x, y, Math.max(1, x(rect.right()) - x), Math.max(1, y(rect.bottom()) - y));
  }
}
