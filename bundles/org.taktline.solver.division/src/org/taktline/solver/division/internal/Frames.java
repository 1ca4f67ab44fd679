package org.taktline.solver.division.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;

/** The cycle times and station counts within which a balance reaches an objective. */
final class Frames {
  private Frames() {}

  /** Feasibility goals, of which a balance meets one just if its objective is no more than this. */
  static List<Target> upTo(Problem problem, double objective) {
    Target target = problem.target();
    long most = (long) Math.min(objective, (double) Problem.TICK_LIMIT * target.minStations());
    if (most < 0) {
      return List.of();
    }
    return switch (target.objective()) {
      case FEWEST_STATIONS ->
          most == 0
              ? List.of()
              : List.of(
                  Target.feasibility(target.cycle(), (int) Math.min(most, problem.stationLimit())));
      case FEASIBILITY -> most < target.maxStations() ? List.of() : List.of(target);
      case SHORTEST_CYCLE ->
          List.of(
              Target.feasibility(
                  Math.min(most, Math.min(target.cycle(), Problem.TICK_LIMIT)),
                  target.maxStations()));
      default ->
          IntStream.rangeClosed(target.minStations(), target.maxStations())
              .mapToObj(stations -> Target.feasibility(most / stations, stations))
              .toList();
    };
  }
}
