package org.taktline.testkit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Uncertainty;

/** The expected cycle of a {@link Reference}, by plain numerics. It serves one problem. */
final class ReferencePacing {
  private static final int SECTIONS = 80;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final double FAR_TAIL = 9;

  private final Problem problem;
  private final Map<BitSet, DoubleUnaryOperator> excesses = new HashMap<>();

  /** The order of the stations does not matter, so most balances have been met before. */
  private final Map<Set<BitSet>, Double> known = new HashMap<>();

  ReferencePacing(Problem problem) {
    this.problem = problem;
  }

  double expectedCycle(Candidate candidate) {
    Map<Integer, BitSet> tasksAt = new HashMap<>();
    for (Piece piece : candidate.pieces()) {
      tasksAt.computeIfAbsent(piece.station(), unused -> new BitSet()).set(piece.task());
    }
    return known.computeIfAbsent(Set.copyOf(tasksAt.values()), this::leastOverAllPaces);
  }

  /**
   * The cost is convex in the pace and never below it, so a golden-section search finds its least.
   */
  private double leastOverAllPaces(Set<BitSet> stations) {
    List<DoubleUnaryOperator> own =
        stations.stream().map(tasks -> excesses.computeIfAbsent(tasks, this::excess)).toList();
    double recourse = problem.uncertainty().orElseThrow().recourse();
    DoubleUnaryOperator cost =
        pace ->
            pace + recourse * own.stream().mapToDouble(excess -> excess.applyAsDouble(pace)).sum();
    double low = 0;
    double high = cost.applyAsDouble(0);
    for (int section = 0; section < SECTIONS; section++) {
      double step = GOLDEN * (high - low);
      if (cost.applyAsDouble(high - step) < cost.applyAsDouble(low + step)) {
        high = low + step;
      } else {
        low = high - step;
      }
    }
    return cost.applyAsDouble(low);
  }

  /** The expected work of these tasks beyond a pace. */
  private DoubleUnaryOperator excess(BitSet tasks) {
    Uncertainty.Source source = problem.uncertainty().orElseThrow().source();
    if (source instanceof Uncertainty.Normal normal) {
      double mean = tasks.stream().mapToLong(task -> problem.times()[task]).sum();
      double deviation =
          Math.sqrt(tasks.stream().mapToDouble(task -> normal.variances()[task]).sum());
      return pace ->
          Math.abs(pace - mean) >= FAR_TAIL * deviation
              ? Math.max(0, mean - pace)
              : deviation * standardExcess((pace - mean) / deviation);
    }
    Map<Long, Double> chances =
        source instanceof Uncertainty.Scenarios scenarios
            ? scenarioLoads(tasks, scenarios)
            : sixPointLoads(tasks);
    double[] loads = chances.keySet().stream().mapToDouble(percent -> percent / 100.0).toArray();
    double[] weights = chances.values().stream().mapToDouble(chance -> chance).toArray();
    return pace -> {
      double sum = 0;
      for (int index = 0; index < loads.length; index++) {
        sum += weights[index] * Math.max(0, loads[index] - pace);
      }
      return sum;
    };
  }

  /** The chance of each load, in hundredths of a tick. */
  private static Map<Long, Double> scenarioLoads(BitSet tasks, Uncertainty.Scenarios scenarios) {
    Map<Long, Double> chances = new TreeMap<>();
    for (int scenario = 0; scenario < scenarios.count(); scenario++) {
      int now = scenario;
      chances.merge(
          100 * tasks.stream().mapToLong(task -> scenarios.times()[task][now]).sum(),
          1.0 / scenarios.count(),
          Double::sum);
    }
    return chances;
  }

  private Map<Long, Double> sixPointLoads(BitSet tasks) {
    Map<Long, Double> chances = Map.of(0L, 1.0);
    for (int task : tasks.stream().toArray()) {
      Map<Long, Double> next = new TreeMap<>();
      for (int percent : new int[] {80, 88, 96, 104, 112, 120}) {
        chances.forEach(
            (load, chance) ->
                next.merge(load + percent * problem.times()[task], chance / 6, Double::sum));
      }
      chances = next;
    }
    return chances;
  }

  /** φ(z) − z (1 − Φ(z)), with Φ(z) = 1/2 + φ(z) (z + z³/3 + z⁵/15 + …). */
  private static double standardExcess(double z) {
    double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    double series = 0;
    double term = z;
    for (int odd = 3; series + term != series; odd += 2) {
      series += term;
      term *= z * z / odd;
    }
    return density - z * (0.5 - density * series);
  }
}
