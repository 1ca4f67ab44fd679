package org.taktline.ui.canvas;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.taktline.report.scene.Box;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Scene;
import org.taktline.report.scene.Shape;
import org.taktline.report.scene.Spot;

/**
 * Shows a {@link Scene}, with zoom, scrolling, tooltips and a selection. It follows the light or
 * dark theme, and paints only what is in view. A scene smaller than the canvas is centred.
 */
public final class SceneCanvas extends Canvas {
  /** The room to leave for a scroll bar, which cannot be measured while it is hidden. */
  public static final int BAR_THICKNESS = 18;

  static final int SCROLL_STEP = 24;

  private static final double MIN_ZOOM = 0.02;
  private static final double MAX_ZOOM = 4;
  private static final double ZOOM_STEP = 1.25;

  private final ResourceManager resources =
      new LocalResourceManager(JFaceResources.getResources(), this);
  private final Pointer pointer = new Pointer(this);
  private Scene scene = Scene.EMPTY;
  private List<Shape> underlay = List.of();
  private List<Shape> overlay = List.of();
  private Set<Object> selection = Set.of();
  private String message = "";
  private double zoom = 1;
  private int scrollX;
  private int scrollY;

  /** Makes an empty canvas. */
  public SceneCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    // Scroll bars that hide until touched would give no sign that there is more to see.
    setScrollbarsMode(SWT.NONE);
    addListener(SWT.Paint, this::paint);
    addListener(SWT.Resize, event -> scrollBy(0, 0));
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.keyCode == SWT.TAB
                    || (event.stateMask & SWT.MOD1) != 0
                        && event.detail >= SWT.TRAVERSE_PAGE_PREVIOUS);
    getHorizontalBar()
        .addListener(SWT.Selection, e -> scrollBy(getHorizontalBar().getSelection() - scrollX, 0));
    getVerticalBar()
        .addListener(SWT.Selection, e -> scrollBy(0, getVerticalBar().getSelection() - scrollY));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                e ->
                    e.result =
                        selectedSpots()
                            .findFirst()
                            .map(Spot::tooltip)
                            .orElse(scene.description())));
  }

  /** Shows a scene in place of the last one or of a message. Zoom and scrolling stay. */
  public void setScene(Scene scene) {
    this.scene = scene;
    message = "";
    scrollBy(0, 0);
  }

  /** The scene that is shown. */
  public Scene getScene() {
    return scene;
  }

  /** Shows a line of text in place of the scene. */
  public void setMessage(String text) {
    setScene(Scene.EMPTY);
    message = text;
  }

  /** Draws these shapes behind the scene. */
  public void setUnderlay(List<? extends Shape> shapes) {
    underlay = List.copyOf(shapes);
    redraw();
  }

  /** Draws these shapes over the scene, such as the feedback of a drag. */
  public void setOverlay(List<? extends Shape> shapes) {
    overlay = List.copyOf(shapes);
    redraw();
  }

  /** Outlines the spots of these subjects. It tells no listener. */
  public void setSelection(Collection<?> subjects) {
    selection = new HashSet<>(subjects);
    redraw();
  }

  /** Sets who is told of a click on a spot, or on the background. */
  public void onSelect(Consumer<Optional<Spot>> listener) {
    pointer.onSelect(listener);
  }

  /** Sets who is told of a double click on a spot. */
  public void onOpen(Consumer<Spot> listener) {
    pointer.onOpen(listener);
  }

  /** Sets what dragging a spot does. Any other drag pans. */
  public void setDragHandler(DragHandler handler) {
    pointer.setDragHandler(handler);
  }

  /** Scrolls the subject's spot to the middle, unless it is in view. */
  public void reveal(Object subject) {
    scene
        .spotOf(subject)
        .ifPresent(
            spot -> {
              Rectangle box = viewport().toCanvas(spot.bounds());
              Rectangle area = getClientArea();
              boolean across = box.x < scene.axisWidth() * zoom || box.x + box.width > area.width;
              boolean down = box.y < 0 || box.y + box.height > area.height;
              scrollBy(
                  across ? box.x + (box.width - area.width) / 2 : 0,
                  down ? box.y + (box.height - area.height) / 2 : 0);
            });
  }

  /** The zoom, where 1 is the natural size. */
  public double getZoom() {
    return zoom;
  }

  /** Zooms about the middle of the canvas. */
  public void setZoom(double factor) {
    zoomAt(factor, getClientArea().width / 2, getClientArea().height / 2);
  }

  /** Zooms in by one step. */
  public void zoomIn() {
    setZoom(zoom * ZOOM_STEP);
  }

  /** Zooms out by one step. */
  public void zoomOut() {
    setZoom(zoom / ZOOM_STEP);
  }

  /** Zooms so that the whole scene is in view, but not beyond its natural size. */
  public void zoomToFit() {
    var size = getSize();
    if (scene.width() > 0 && size.x > 0) {
      setZoom(Math.min(1, Math.min((size.x - 2) / scene.width(), (size.y - 2) / scene.height())));
    }
  }

  /** Where a rectangle of the scene is on the canvas. */
  public Rectangle toCanvas(Rect rect) {
    return viewport().toCanvas(rect);
  }

  Point toScene(int x, int y) {
    return viewport().toScene(x, y);
  }

  /** The topmost spot at a point of the canvas. */
  public Optional<Spot> spotAt(int x, int y) {
    return scene.spotAt(toScene(x, y));
  }

  void zoomAt(double factor, int x, int y) {
    Point fixed = toScene(x, y);
    zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, factor));
    scrollX = (int) Math.round(fixed.x() * zoom - x);
    scrollY = (int) Math.round(fixed.y() * zoom - y);
    scrollBy(0, 0);
  }

  void scrollBy(int dx, int dy) {
    showBars();
    scrollX = scroll(getHorizontalBar(), scrollX + dx, scene.width(), getClientArea().width);
    scrollY = scroll(getVerticalBar(), scrollY + dy, scene.height(), getClientArea().height);
    redraw();
  }

  private int scroll(ScrollBar bar, int wanted, double sceneSize, int visible) {
    int size = (int) (sceneSize * zoom);
    int position = Math.max(0, Math.min(wanted, size - visible));
    bar.setValues(
        position, 0, Math.max(1, size), Math.max(1, visible), SCROLL_STEP, Math.max(1, visible));
    return position;
  }

  /** Judges by the outer size: by the client area, each bar could make the other needed. */
  private void showBars() {
    var size = getSize();
    double spareWidth = size.x - Math.floor(scene.width() * zoom);
    double spareHeight = size.y - Math.floor(scene.height() * zoom);
    show(getHorizontalBar(), spareWidth < (spareHeight < 0 ? BAR_THICKNESS : 0));
    show(getVerticalBar(), spareHeight < (spareWidth < 0 ? BAR_THICKNESS : 0));
  }

  private static void show(ScrollBar bar, boolean needed) {
    if (bar.getVisible() != needed) {
      bar.setVisible(needed);
    }
  }

  private Viewport viewport() {
    Rectangle area = getClientArea();
    int spareWidth = Math.max(0, area.width - (int) (scene.width() * zoom));
    int spareHeight = Math.max(0, area.height - (int) (scene.height() * zoom));
    return new Viewport(zoom, spareWidth / 2 - scrollX, spareHeight / 2 - scrollY);
  }

  private Stream<Spot> selectedSpots() {
    return scene.spots().stream().filter(spot -> selection.contains(spot.subject()));
  }

  private void paint(Event event) {
    GC gc = event.gc;
    gc.setAntialias(SWT.ON);
    boolean dark = Inks.isDark(this);
    gc.setBackground(Inks.color(Ink.PAPER, dark));
    gc.fillRectangle(event.getBounds());
    Viewport view = viewport();
    ShapePainter painter = new ShapePainter(gc, view, dark, resources);
    underlay.forEach(painter::paint);
    scene.shapesIn(view.toScene(event.getBounds()).grown(2)).forEach(painter::paint);
    selectedSpots()
        .forEach(spot -> painter.paint(Box.outline(spot.bounds().grown(1), 4, Ink.SELECTION, 3)));
    if (scrollX > 0 && scene.axisWidth() > 0) {
      paintAxis(new ShapePainter(gc, new Viewport(zoom, 0, view.top()), dark, resources));
    }
    overlay.forEach(painter::paint);
    if (!message.isEmpty()) {
      Rect all = new Rect(0, 0, getClientArea().width, getClientArea().height);
      new ShapePainter(gc, new Viewport(1, 0, 0), dark, resources)
          .paint(new Caption(all, message, Caption.Align.CENTER, Ink.MUTED, Caption.Face.NORMAL));
    }
  }

  private void paintAxis(ShapePainter painter) {
    Rect strip = new Rect(0, 0, scene.axisWidth(), scene.height());
    painter.paint(Box.filled(strip, 0, Ink.PAPER));
    scene.shapesIn(strip).stream()
        .filter(shape -> shape.bounds().right() <= strip.right())
        .forEach(painter::paint);
  }
}
