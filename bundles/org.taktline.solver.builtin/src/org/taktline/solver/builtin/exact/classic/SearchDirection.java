package org.taktline.solver.builtin.exact.classic;

import java.util.List;
import org.taktline.solver.builtin.bounds.LineEnd;

/** From which end a beam fills its stations. */
enum SearchDirection {
  FORWARD(LineEnd.FRONT),
  BACKWARD(LineEnd.BACK),

  /** Each station from the end that offers fewer loads, so that the easy part is left for last. */
  INWARD(LineEnd.FRONT, LineEnd.BACK);

  final List<LineEnd> sides;

  SearchDirection(LineEnd... sides) {
    this.sides = List.of(sides);
  }
}
