package org.taktline.core.support;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;

/**
 * What a balance keeps to. Most objectives are lowered by tightening one of these.
 *
 * @param stations the most stations
 * @param operators the most operators; 0 if nobody walks
 * @param cycle the longest cycle in ticks
 */
public record Limits(int stations, int operators, long cycle) {
  /** The goal's own limits, less the stations that no balance has a use for. */
  public static Limits of(Problem problem) {
    int pieces =
        IntStream.range(0, problem.taskCount())
            .map(task -> Math.max(1, problem.partCount(task)))
            .sum();
    // Where people walk, an empty station between two others makes a difference.
    int useful =
        problem.has(Feature.OPERATORS)
            ? Integer.MAX_VALUE
            : pieces + problem.restrictions().settledFrom();
    int stations = Math.min(problem.stationLimit(), useful);
    int operators = problem.operators().map(rules -> Math.min(rules.limit(), stations)).orElse(0);
    return new Limits(stations, operators, Math.min(problem.target().cycle(), Problem.TICK_LIMIT));
  }

  /**
   * Limits of which each balance with this objective or less keeps one. The converse holds too,
   * unless the objective is a sum, as a cost is. Only the best efficiency has several.
   */
  public static List<Limits> upTo(Problem problem, double objective) {
    Limits own = of(problem);
    int fewest = problem.target().minStations();
    long most = (long) Math.floor(objective);
    Stream<Limits> all =
        switch (problem.target().objective()) {
          case FEWEST_STATIONS, FEASIBILITY ->
              most < fewest ? Stream.of() : Stream.of(own.withStationsUpTo(most));
          case FEWEST_OPERATORS ->
              Stream.of(new Limits(own.stations, (int) Math.min(most, own.operators), own.cycle));
          case SHORTEST_CYCLE -> Stream.of(own.withCycleUpTo(most));
          case BEST_EFFICIENCY ->
              IntStream.rangeClosed(fewest, Math.max(fewest, own.stations))
                  .mapToObj(count -> own.withStationsUpTo(count).withCycleUpTo(most / count));
          case LEAST_COST, EXPECTED_CYCLE -> Stream.of(own);
        };
    return most < 0 ? List.of() : all.toList();
  }

  /** The limits of the balances that have just this objective, with all their empty stations. */
  public static List<Limits> reaching(Problem problem, long objective) {
    Target target = problem.target();
    Limits first = upTo(problem, objective).get(0);
    return switch (target.objective()) {
      case FEWEST_STATIONS, FEASIBILITY ->
          List.of(new Limits((int) objective, first.operators, first.cycle));
      case SHORTEST_CYCLE -> List.of(new Limits(target.minStations(), first.operators, objective));
      case BEST_EFFICIENCY ->
          IntStream.iterate(
                  Math.max(target.minStations(), of(problem).stations),
                  count -> count >= target.minStations(),
                  count -> count - 1)
              .filter(count -> objective % count == 0)
              .mapToObj(count -> new Limits(count, first.operators, objective / count))
              .toList();
      case FEWEST_OPERATORS, LEAST_COST, EXPECTED_CYCLE -> List.of(first);
    };
  }

  /** The same with no more stations than this. */
  public Limits withStationsUpTo(long most) {
    return new Limits((int) Math.max(0, Math.min(stations, most)), operators, cycle);
  }

  /** The same with no longer a cycle than this. */
  public Limits withCycleUpTo(long most) {
    return new Limits(stations, operators, Math.min(cycle, most));
  }

  /** The ticks from which smoothing counts idle time, for limits that {@link #reaching} gave. */
  public double smoothedFrom(Problem problem) {
    return problem.target().hasCycle() ? problem.exactCycle() : cycle;
  }

  /**
   * The longest cycle at which a balance on these stations beats an objective, which may be
   * infinite.
   */
  public static long cycleToBeat(Target target, double objective, int stations) {
    if (!seeksCycle(target) || Double.isInfinite(objective)) {
      return target.cycle();
    }
    int factor =
        target.objective() == Objective.BEST_EFFICIENCY
            ? Math.max(stations, target.minStations())
            : 1;
    return Math.min(target.cycle(), (long) Math.nextDown(objective) / factor);
  }

  /** Whether a shorter cycle makes a better balance. */
  public static boolean seeksCycle(Target target) {
    return target.objective() == Objective.SHORTEST_CYCLE
        || target.objective() == Objective.BEST_EFFICIENCY;
  }
}
