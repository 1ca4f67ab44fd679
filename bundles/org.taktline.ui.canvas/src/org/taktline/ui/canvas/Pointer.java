package org.taktline.ui.canvas;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.taktline.report.scene.Spot;

/** Turns the mouse events of a canvas into selecting, dragging, panning, zooming and tooltips. */
final class Pointer {
  private static final int DRAG_THRESHOLD = 4;
  private static final int EDGE = 24;
  private static final int EDGE_SCROLL_MILLIS = 30;

  private enum State {
    IDLE,
    PRESSED,
    DRAGGING,
    PANNING
  }

  private final SceneCanvas canvas;
  private final Runnable edgeScroll = this::scrollAtEdge;
  private Consumer<Optional<Spot>> onSelect = spot -> {};
  private Consumer<Spot> onOpen = spot -> {};
  private DragHandler handler;
  private State state = State.IDLE;
  private Optional<Spot> pressed = Optional.empty();
  private int lastX;
  private int lastY;

  Pointer(SceneCanvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, e -> canvas.spotAt(e.x, e.y).ifPresent(onOpen));
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.FocusOut, event -> finish());
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            finish();
          }
        });
  }

  void onSelect(Consumer<Optional<Spot>> listener) {
    onSelect = listener;
  }

  void onOpen(Consumer<Spot> listener) {
    onOpen = listener;
  }

  void setDragHandler(DragHandler handler) {
    this.handler = handler;
  }

  private void press(Event event) {
    finish();
    showTooltip("");
    canvas.forceFocus();
    lastX = event.x;
    lastY = event.y;
    pressed = canvas.spotAt(event.x, event.y);
    if (event.button == 2) {
      state = State.PANNING;
      return;
    }
    state = event.button == 1 ? State.PRESSED : State.IDLE;
    if (pressed.isPresent()) {
      onSelect.accept(pressed);
    }
  }

  private void move(Event event) {
    if (state == State.IDLE) {
      showTooltip(canvas.spotAt(event.x, event.y).map(Spot::tooltip).orElse(""));
      return;
    }
    if (state == State.PRESSED) {
      if (Math.hypot(event.x - lastX, event.y - lastY) < DRAG_THRESHOLD) {
        return;
      }
      beginDrag();
    }
    if (state == State.PANNING) {
      canvas.scrollBy(lastX - event.x, lastY - event.y);
    }
    lastX = event.x;
    lastY = event.y;
    if (state == State.DRAGGING) {
      reportDrag();
    }
  }

  private void showTooltip(String text) {
    // A single ampersand would mark a mnemonic.
    String tooltip = text.isEmpty() ? null : text.replace("&", "&&");
    if (!Objects.equals(tooltip, canvas.getToolTipText())) {
      canvas.setToolTipText(tooltip);
    }
  }

  private void beginDrag() {
    showTooltip("");
    boolean handled = handler != null && pressed.isPresent() && handler.start(pressed.get());
    state = handled ? State.DRAGGING : State.PANNING;
    canvas.setCursor(
        canvas.getDisplay().getSystemCursor(handled ? SWT.CURSOR_HAND : SWT.CURSOR_SIZEALL));
    canvas.getDisplay().timerExec(EDGE_SCROLL_MILLIS, edgeScroll);
  }

  private void reportDrag() {
    handler.move(canvas.toScene(lastX, lastY), canvas.spotAt(lastX, lastY));
  }

  /** Holding a drag near an edge scrolls, so that targets out of view can be reached. */
  private void scrollAtEdge() {
    if (canvas.isDisposed() || state != State.DRAGGING) {
      return;
    }
    Rectangle area = canvas.getClientArea();
    int dx = overshoot(lastX, area.width);
    int dy = overshoot(lastY, area.height);
    if (dx != 0 || dy != 0) {
      canvas.scrollBy(dx, dy);
      reportDrag();
    }
    canvas.getDisplay().timerExec(EDGE_SCROLL_MILLIS, edgeScroll);
  }

  private static int overshoot(int position, int size) {
    return Math.min(0, position - EDGE) + Math.max(0, position - size + EDGE);
  }

  private void release(Event event) {
    State ended = state;
    state = State.IDLE;
    canvas.setCursor(null);
    if (ended == State.DRAGGING) {
      try {
        handler.drop(canvas.spotAt(event.x, event.y));
      } finally {
        handler.end();
      }
    } else if (ended == State.PRESSED && pressed.isEmpty()) {
      onSelect.accept(pressed);
    }
  }

  private void finish() {
    if (state == State.DRAGGING) {
      handler.end();
    }
    state = State.IDLE;
    canvas.setCursor(null);
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      event.doit = false;
      canvas.zoomAt(
          canvas.getZoom() * Math.pow(1.15, Integer.signum(event.count)), event.x, event.y);
    } else if (!canvas.getVerticalBar().getVisible()) {
      event.doit = false;
      canvas.scrollBy(-event.count * SceneCanvas.SCROLL_STEP, 0);
    }
  }
}
