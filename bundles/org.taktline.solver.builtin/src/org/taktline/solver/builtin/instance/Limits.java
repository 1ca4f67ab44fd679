package org.taktline.solver.builtin.instance;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.Run;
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
              most < fewest
                  ? Stream.of()
                  : Stream.of(
                      new Limits((int) Math.min(most, own.stations), own.operators, own.cycle));
          case FEWEST_OPERATORS ->
              Stream.of(new Limits(own.stations, (int) Math.min(most, own.operators), own.cycle));
          case SHORTEST_CYCLE ->
              Stream.of(new Limits(own.stations, own.operators, Math.min(most, own.cycle)));
          case BEST_EFFICIENCY ->
              IntStream.rangeClosed(fewest, Math.max(fewest, own.stations))
                  .mapToObj(
                      count ->
                          new Limits(
                              Math.min(count, own.stations),
                              own.operators,
                              Math.min(most / count, own.cycle)));
          case LEAST_COST, EXPECTED_CYCLE -> Stream.of(own);
        };
    return most < 0 ? List.of() : all.toList();
  }

  /** The longest cycle at which a balance on these stations beats the run's best. */
  public static long cycleToWin(Run run, int stations) {
    Target target = run.problem().target();
    if (!seeksCycle(target) || run.best().isEmpty()) {
      return target.cycle();
    }
    int factor =
        target.objective() == Objective.BEST_EFFICIENCY
            ? Math.max(stations, target.minStations())
            : 1;
    return Math.min(target.cycle(), (long) Math.nextDown(run.objective()) / factor);
  }

  /** Whether a shorter cycle makes a better balance. */
  public static boolean seeksCycle(Target target) {
    return target.objective() == Objective.SHORTEST_CYCLE
        || target.objective() == Objective.BEST_EFFICIENCY;
  }
}
