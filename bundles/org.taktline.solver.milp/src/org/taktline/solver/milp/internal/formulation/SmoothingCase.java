package org.taktline.solver.milp.internal.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Smoothing;
import org.taktline.core.problem.Target;

/** The smoothing stage for one station count and cycle time that meet the classic goal. */
final class SmoothingCase implements Case {
  private static final double ROUNDING = 1e-12;

  private final Frame frame;
  private final IdleCost cost;
  private final double totalIdle;

  private SmoothingCase(Problem problem, int stations, long cycle, int secants) {
    Smoothing smoothing = problem.smoothing().orElseThrow();
    frame = new Frame(stations, Math.min(cycle, Frame.of(problem).cycle()));
    double exactCycle = problem.target().hasCycle() ? problem.exactCycle() : cycle;
    cost = new IdleCost(exactCycle - frame.cycle(), smoothing.power(), secants);
    totalIdle = (double) stations * frame.cycle() - Arrays.stream(problem.times()).sum();
  }

  /**
   * The cases that reach an objective. Only the best efficiency can have several.
   *
   * @param secants the most linear pieces to start with, for each station
   */
  static List<SmoothingCase> all(Problem problem, long objective, int secants) {
    Target target = problem.target();
    return switch (target.objective()) {
      case SHORTEST_CYCLE ->
          List.of(new SmoothingCase(problem, target.minStations(), objective, secants));
      case BEST_EFFICIENCY ->
          IntStream.rangeClosed(target.minStations(), target.maxStations())
              .filter(stations -> objective % stations == 0)
              .mapToObj(count -> new SmoothingCase(problem, count, objective / count, secants))
              .toList();
      default -> List.of(new SmoothingCase(problem, (int) objective, target.cycle(), secants));
    };
  }

  Frame frame() {
    return frame;
  }

  IdleCost cost() {
    return cost;
  }

  @Override
  public Formulation formulate(Brief brief) {
    double ceiling = brief.bestValue(1) * (1 + ROUNDING);
    long even = (long) (totalIdle / frame.stations());
    long least = farthestIdle(Math.min(even + 1, frame.cycle()), 0, ceiling);
    long most = farthestIdle(even, (long) Math.min(totalIdle, frame.cycle()), ceiling);
    return new SmoothingFormulation(brief, this, Math.min(least, even), most);
  }

  /** Whether even the most even whole loads would not beat the best balance. */
  @Override
  public boolean isHopeless(Brief brief) {
    double even = Math.floor(totalIdle / frame.stations());
    double higher = totalIdle - even * frame.stations();
    double evenest = (frame.stations() - higher) * cost.at(even);
    evenest += higher == 0 ? 0 : higher * cost.at(even + 1);
    return Double.isFinite(evenest) && evenest >= brief.bestValue(1);
  }

  /** How far one station's idle time can go if the others share the rest evenly. */
  private long farthestIdle(long from, long towards, double ceiling) {
    long near = from;
    long far = towards + Long.signum(towards - from);
    int others = frame.stations() - 1;
    while (Math.abs(far - near) > 1) {
      long idle = near + (far - near) / 2;
      double rest = others == 0 ? 0 : others * cost.at(Math.max(0, totalIdle - idle) / others);
      if (cost.at(idle) + rest <= ceiling) {
        near = idle;
      } else {
        far = idle;
      }
    }
    return near;
  }
}
