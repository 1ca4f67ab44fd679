package org.taktline.ui.balance.internal.parts;

import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.taktline.report.scene.Scene;
import org.taktline.ui.canvas.SceneCanvas;

/** Keeps a chart as large as its canvas, by drawing it anew whenever the canvas changes size. */
public final class FittedCanvas {
  private static final int LOWEST = 190;

  private final SceneCanvas canvas;
  private final Runnable afterDrawing;
  private BiFunction<Double, Double, Scene> drawing;

  /** Makes the canvas. The callback runs after each new scene, when its spots have moved. */
  public FittedCanvas(Composite parent, Runnable afterDrawing) {
    canvas = new SceneCanvas(parent);
    this.afterDrawing = afterDrawing;
    canvas.addListener(SWT.Resize, event -> draw());
    canvas.addListener(SWT.KeyDown, event -> zoom(event.character));
  }

  /** The widget. */
  public SceneCanvas canvas() {
    return canvas;
  }

  /** Shows what the function draws for a width and a height. */
  public void show(BiFunction<Double, Double, Scene> chart) {
    drawing = chart;
    draw();
  }

  /** Shows a line of text in place of a chart. */
  public void showMessage(String text) {
    drawing = null;
    canvas.setMessage(text);
  }

  private void zoom(char key) {
    if (key == '+' || key == '=') {
      canvas.zoomIn();
    } else if (key == '-') {
      canvas.zoomOut();
    } else if (key == '0') {
      canvas.setZoom(1);
    }
  }

  private void draw() {
    if (drawing != null) {
      // The outer size does not change when a scroll bar comes or goes, so this cannot loop.
      var size = canvas.getSize();
      double height = size.y - SceneCanvas.BAR_THICKNESS;
      canvas.setScene(drawing.apply(size.x - 8.0, Math.max(LOWEST, height)));
      afterDrawing.run();
    }
  }
}
