package org.taktline.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Uncertainty;

/**
 * The best pace for stations with uncertain loads: the one with the least pace + recourse ×
 * expected excess. That sum is convex, and least where the chances of overflow add up to 1 /
 * recourse.
 *
 * @param stations each station's load
 * @param recourse how many times slower the relief worker is
 * @param pace the best pace, in ticks
 */
public record Pacing(List<LoadDistribution> stations, double recourse, double pace) {
  private static final LoadDistribution NO_LOAD = LoadDistribution.normal(0, 0);

  /** Paces a candidate of a problem with uncertainty. */
  public static Pacing of(Problem problem, Candidate candidate) {
    Uncertainty uncertainty = problem.uncertainty().orElseThrow();
    int count = Math.max(candidate.stationCount(), problem.target().minStations());
    List<List<Integer>> tasksAt =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    for (Piece piece : candidate.pieces()) {
      tasksAt.get(piece.station()).add(piece.task());
    }
    return of(
        tasksAt.stream().map(tasks -> load(problem, uncertainty.source(), tasks)).toList(),
        uncertainty.recourse());
  }

  /** Paces stations with these loads. */
  public static Pacing of(List<LoadDistribution> stations, double recourse) {
    // There may be many more stations than tasks, and the empty ones bear on nothing.
    List<LoadDistribution> busy =
        stations.stream().filter(load -> load.chanceAbove(0) > 0).toList();
    DoubleUnaryOperator saving =
        pace -> recourse * busy.stream().mapToDouble(load -> load.chanceAbove(pace)).sum();
    if (saving.applyAsDouble(0) <= 1) {
      return new Pacing(stations, recourse, 0);
    }
    double low = 0;
    double high = 1 + busy.stream().mapToDouble(LoadDistribution::mean).max().orElse(0);
    while (saving.applyAsDouble(high) > 1) {
      high *= 2;
    }
    // Down to neighbouring doubles, so that the pace of discrete loads is exactly one of them.
    for (double middle = high / 2; low < middle && middle < high; middle = (low + high) / 2) {
      if (saving.applyAsDouble(middle) > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Pacing(stations, recourse, high);
  }

  /** The pace plus the expected relief time. */
  public double objective() {
    return objectiveAt(pace);
  }

  /** The same at another pace. */
  public double objectiveAt(double otherPace) {
    return otherPace
        + recourse * stations.stream().mapToDouble(load -> load.excessOver(otherPace)).sum();
  }

  private static LoadDistribution load(
      Problem problem, Uncertainty.Source source, List<Integer> tasks) {
    if (tasks.isEmpty()) {
      return NO_LOAD;
    }
    long[] means = tasks.stream().mapToLong(task -> problem.times()[task]).toArray();
    if (source instanceof Uncertainty.Normal normal) {
      double variance = tasks.stream().mapToDouble(task -> normal.variances()[task]).sum();
      return LoadDistribution.normal(Arrays.stream(means).sum(), variance);
    }
    if (source instanceof Uncertainty.Scenarios scenarios) {
      double[] loads = new double[scenarios.count()];
      for (int task : tasks) {
        for (int scenario = 0; scenario < loads.length; scenario++) {
          loads[scenario] += scenarios.times()[task][scenario];
        }
      }
      return LoadDistribution.sample(loads);
    }
    return SixPointLoad.of(means, problem.taskCount());
  }
}
