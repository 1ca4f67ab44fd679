package org.taktline.solver.builtin.exact.smoothing;

import java.util.ArrayList;
import java.util.List;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.builtin.instance.Limits;

/**
 * A station count and a cycle time that together meet the classic goal.
 *
 * @param stations the number of stations, empty ones too
 * @param cycle the ticks that no load may exceed
 * @param reference the ticks from which idle time is counted
 */
record Shape(int stations, long cycle, double reference) {
  /** All shapes with this objective. Only the best efficiency can have several. */
  static List<Shape> allOf(Problem problem, long objective) {
    Target target = problem.target();
    if (target.objective() == Objective.SHORTEST_CYCLE) {
      return List.of(new Shape(target.maxStations(), objective, objective));
    }
    if (target.objective() != Objective.BEST_EFFICIENCY) {
      return List.of(new Shape((int) objective, target.cycle(), problem.exactCycle()));
    }
    int most = Math.max(target.minStations(), Limits.of(problem).stations());
    List<Shape> shapes = new ArrayList<>();
    for (int stations = most; stations >= target.minStations(); stations--) {
      long cycle = objective / stations;
      if (cycle * stations == objective) {
        shapes.add(new Shape(stations, cycle, cycle));
      }
    }
    return shapes;
  }
}
