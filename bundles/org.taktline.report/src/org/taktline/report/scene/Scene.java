package org.taktline.report.scene;

import java.util.List;
import java.util.Optional;

/**
 * A picture that knows no toolkit. Later shapes and spots lie on top of earlier ones.
 *
 * @param description what the picture shows, for those who cannot see it
 * @param axisWidth the width of a strip at the left that should stay in view when the rest scrolls
 */
public record Scene(
    double width,
    double height,
    double axisWidth,
    String description,
    List<Shape> shapes,
    List<Spot> spots) {

  /** A scene with nothing in it. */
  public static final Scene EMPTY = new Scene(0, 0, 0, "", List.of(), List.of());

  /** Copies the lists, so that a scene can pass between threads. */
  public Scene {
    shapes = List.copyOf(shapes);
    spots = List.copyOf(spots);
  }

  /** The topmost spot at a point. */
  public Optional<Spot> spotAt(Point point) {
    return spots.stream().filter(spot -> spot.bounds().contains(point)).reduce((below, top) -> top);
  }

  /** The first spot that stands for the subject. */
  public Optional<Spot> spotOf(Object subject) {
    return spots.stream().filter(spot -> spot.subject().equals(subject)).findFirst();
  }

  /** The shapes that show in an area, in drawing order. */
  public List<Shape> shapesIn(Rect area) {
    return shapes.stream().filter(shape -> shape.bounds().intersects(area)).toList();
  }
}
