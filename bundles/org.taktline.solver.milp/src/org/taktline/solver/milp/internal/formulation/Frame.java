package org.taktline.solver.milp.internal.formulation;

import java.util.Arrays;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;

/**
 * The limits within which a model looks for balances.
 *
 * @param stations the most stations
 * @param cycle the longest cycle in ticks
 */
record Frame(int stations, long cycle) {
  /** The goal's own limits, cut down to what a best balance can need. */
  static Frame of(Problem problem) {
    long pieces = problem.taskCount();
    for (long[] parts : problem.workloads().get(0).partTimes()) {
      pieces += Math.max(0, parts.length - 1);
    }
    // Empty stations between stations that are alike can be closed up, unless people walk there.
    long needed =
        problem.operators().isPresent()
            ? Long.MAX_VALUE
            : pieces + problem.restrictions().settledFrom();
    return new Frame(problem.stationLimit(), problem.target().cycle())
        .withStationsUpTo(needed)
        .withCycleUpTo(longestPossibleTime(problem));
  }

  Frame withStationsUpTo(long limit) {
    return new Frame((int) Math.max(0, Math.min(stations, limit)), cycle);
  }

  Frame withCycleUpTo(long limit) {
    return new Frame(stations, Math.min(cycle, limit));
  }

  /** The time of one operator who does all the work in its slowest form, and all the walks. */
  private static long longestPossibleTime(Problem problem) {
    double longest = 0;
    for (Workload workload : problem.workloads()) {
      double all = total(workload.partTimes());
      for (long[] times : workload.levelTimes()) {
        long work = Arrays.stream(times).filter(time -> time != Workload.NEVER).sum();
        longest = Math.max(longest, all + work);
      }
    }
    return (long) (longest + problem.operators().map(crew -> total(crew.walks())).orElse(0.0));
  }

  private static double total(long[][] times) {
    return Arrays.stream(times).flatMapToLong(Arrays::stream).asDoubleStream().sum();
  }
}
