package org.taktline.engine.internal.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.StationSet;

/** Finds someone for each station that a balance made by hand leaves without. */
public final class Staffing {
  private Staffing() {}

  /**
   * The candidate with the cheapest fitting worker, or a new operator, wherever work has nobody.
   */
  public static Candidate complete(Problem problem, Candidate candidate) {
    Map<Integer, List<Piece>> work =
        candidate.pieces().stream()
            .collect(Collectors.groupingBy(Piece::station, TreeMap::new, Collectors.toList()));
    int[] staff = new int[candidate.stationCount()];
    if (problem.has(Feature.WORKERS)) {
      Arrays.setAll(staff, candidate::worker);
      work.forEach(
          (station, pieces) ->
              staff[station] = staff[station] < 0 ? level(problem, pieces) : staff[station]);
      return candidate.withWorkers(staff);
    }
    if (problem.has(Feature.OPERATORS)) {
      StationSet robots = problem.operators().orElseThrow().robots();
      Arrays.setAll(
          staff,
          station ->
              work.containsKey(station) && !robots.contains(station)
                  ? candidate.operator(station)
                  : Candidate.NOBODY);
      Set<Integer> taken = Arrays.stream(staff).boxed().collect(Collectors.toSet());
      Iterator<Integer> free =
          Stream.iterate(0, number -> number + 1)
              .filter(number -> !taken.contains(number))
              .iterator();
      work.keySet().stream()
          .filter(station -> staff[station] < 0 && !robots.contains(station))
          .forEach(station -> staff[station] = free.next());
      return candidate.withOperators(staff);
    }
    return candidate;
  }

  /** The cheapest level that fits the cycle, or else the quickest. */
  private static int level(Problem problem, List<Piece> pieces) {
    long[] costs = problem.workers().orElseThrow().costs();
    Comparator<Integer> byOverload =
        Comparator.comparingDouble(
            level -> Math.max(problem.target().cycle(), load(problem, pieces, level)));
    return IntStream.range(0, costs.length)
        .boxed()
        .min(byOverload.thenComparingLong(level -> costs[level]))
        .orElseThrow();
  }

  private static double load(Problem problem, List<Piece> pieces, int level) {
    return problem.workloads().stream()
        .mapToDouble(
            workload ->
                pieces.stream()
                    .mapToDouble(piece -> workload.time(piece.task(), piece.part(), level))
                    .sum())
        .max()
        .orElseThrow();
  }
}
