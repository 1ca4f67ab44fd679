package org.taktline.ui.canvas;

import java.util.Optional;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Spot;

/** Gives meaning to dragging a spot across a {@link SceneCanvas}. */
public interface DragHandler {
  /** A drag begins on a spot. Returns false to let it pan the canvas instead. */
  boolean start(Spot source);

  /** The pointer has moved to a point of the scene, perhaps over a spot. */
  void move(Point point, Optional<Spot> over);

  /** The button was released, perhaps over a spot. Escape ends a drag without a drop. */
  void drop(Optional<Spot> target);

  /** The drag is over, with or without a drop, and its feedback should go. */
  void end();
}
