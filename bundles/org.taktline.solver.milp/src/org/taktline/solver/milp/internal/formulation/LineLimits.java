package org.taktline.solver.milp.internal.formulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;

/**
 * The limits within which a model looks for balances.
 *
 * @param stations the most stations
 * @param cycle the longest cycle in ticks
 */
record LineLimits(int stations, long cycle) {
  /** The limits that every balance of interest to a stage keeps. */
  static LineLimits of(StageContext context) {
    Problem problem = context.problem();
    LineLimits own = of(problem);
    long ceiling = context.ceiling();
    return switch (problem.target().objective()) {
      case FEWEST_STATIONS -> own.withStationsUpTo(ceiling);
      case SHORTEST_CYCLE -> own.withCycleUpTo(ceiling);
      case BEST_EFFICIENCY -> own.withCycleUpTo(ceiling / problem.target().minStations());
      case LEAST_COST -> own.withStationsUpTo(LevelRows.mostStations(problem, ceiling));
      case EXPECTED_CYCLE -> new LineLimits(own.stations, RecourseRows.longestMeanLoad(context));
      case FEASIBILITY, FEWEST_OPERATORS -> own;
    };
  }

  /** The goal's own limits, cut down to what a best balance can need. */
  private static LineLimits of(Problem problem) {
    long pieces =
        IntStream.range(0, problem.taskCount())
            .map(task -> Math.max(1, problem.partCount(task)))
            .sum();
    // Empty stations between stations that are alike can be closed up, unless people walk there.
    long needed =
        problem.operators().isPresent()
            ? Long.MAX_VALUE
            : pieces + problem.restrictions().settledFrom();
    return new LineLimits(problem.stationLimit(), problem.target().cycle())
        .withStationsUpTo(needed)
        .withCycleUpTo(longestPossibleTime(problem));
  }

  LineLimits withStationsUpTo(long limit) {
    return new LineLimits((int) Math.max(0, Math.min(stations, limit)), cycle);
  }

  LineLimits withCycleUpTo(long limit) {
    return new LineLimits(stations, Math.min(cycle, limit));
  }

  /** The time of one operator who does all the work in its slowest form, and all the walks. */
  static long longestPossibleTime(Problem problem) {
    double longest = 0;
    for (Workload workload : problem.workloads()) {
      double work = 0;
      for (int task = 0; task < problem.taskCount(); task++) {
        for (int part = Piece.WHOLE; part < problem.partCount(task); part++) {
          work += slowest(problem, workload, task, part);
        }
      }
      longest = Math.max(longest, work);
    }
    long[][] walks = problem.operators().map(Operators::walks).orElse(new long[0][]);
    return (long)
        (longest + Arrays.stream(walks).flatMapToLong(Arrays::stream).asDoubleStream().sum());
  }

  private static long slowest(Problem problem, Workload workload, int task, int part) {
    return IntStream.range(0, problem.levelCount())
        .mapToLong(level -> problem.time(workload, task, part, level))
        .filter(time -> time != Workload.NEVER)
        .max()
        .orElse(0);
  }
}
