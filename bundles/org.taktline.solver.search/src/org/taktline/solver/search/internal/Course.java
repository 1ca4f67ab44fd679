package org.taktline.solver.search.internal;

import java.util.List;

/** From which end a beam fills its stations. */
enum Course {
  FORWARD(Side.FRONT),
  BACKWARD(Side.BACK),

  /** Each station from the end that offers fewer loads, so that the easy part is left for last. */
  INWARD(Side.FRONT, Side.BACK);

  final List<Side> sides;

  Course(Side... sides) {
    this.sides = List.of(sides);
  }
}
