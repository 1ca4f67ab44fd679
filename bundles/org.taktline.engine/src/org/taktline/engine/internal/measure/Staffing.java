package org.taktline.engine.internal.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Loads;

/** Finds someone for each station that a balance made by hand leaves without. */
public final class Staffing {
  private Staffing() {}

  /** The candidate with a new operator, and the cheapest fitting level, wherever work has none. */
  public static Candidate complete(Problem problem, Candidate candidate) {
    Candidate served =
        problem.has(Feature.OPERATORS) ? withOperators(problem, candidate) : candidate;
    return problem.has(Feature.WORKERS) ? withLevels(problem, served) : served;
  }

  private static Candidate withOperators(Problem problem, Candidate candidate) {
    Loads loads = new Loads(problem, candidate);
    int[] staff = new int[candidate.stationCount()];
    Arrays.setAll(
        staff, station -> loads.isManned(station) ? candidate.operator(station) : Candidate.NOBODY);
    Set<Integer> taken = Arrays.stream(staff).boxed().collect(Collectors.toSet());
    Iterator<Integer> free =
        Stream.iterate(0, number -> number + 1)
            .filter(number -> !taken.contains(number))
            .iterator();
    Arrays.setAll(
        staff,
        station -> staff[station] < 0 && loads.isManned(station) ? free.next() : staff[station]);
    return candidate.withOperators(staff);
  }

  private static Candidate withLevels(Problem problem, Candidate candidate) {
    Map<Integer, List<Piece>> work =
        candidate.pieces().stream().collect(Collectors.groupingBy(Piece::station));
    int[] levels = new int[candidate.stationCount()];
    Arrays.setAll(levels, candidate::worker);
    for (Loads.Round person : people(problem, candidate)) {
      int[] stations = person.stations();
      int level =
          Arrays.stream(stations)
              .map(candidate::worker)
              .filter(given -> given >= 0)
              .findFirst()
              .orElseGet(
                  () ->
                      level(
                          problem,
                          Arrays.stream(stations).mapToObj(work::get).toList(),
                          person.walking()));
      Arrays.stream(stations)
          .filter(station -> levels[station] < 0)
          .forEach(station -> levels[station] = level);
    }
    return candidate.withWorkers(levels);
  }

  /** The operators, or else one person at each station with work. Their work is left open. */
  private static List<Loads.Round> people(Problem problem, Candidate candidate) {
    Loads loads = new Loads(problem, candidate);
    return problem.has(Feature.OPERATORS)
        ? loads.rounds()
        : IntStream.range(0, candidate.stationCount())
            .filter(loads::isManned)
            .mapToObj(station -> new Loads.Round(station, new int[] {station}, 0, 0))
            .toList();
  }

  /** The cheapest level that fits the cycle, or else the quickest. */
  private static int level(Problem problem, List<List<Piece>> stations, long walking) {
    long[] costs = problem.workers().orElseThrow().costs();
    Comparator<Integer> byOverload =
        Comparator.comparingDouble(
            level ->
                Math.max(problem.target().cycle(), longestTime(problem, stations, walking, level)));
    return IntStream.range(0, costs.length)
        .boxed()
        .min(byOverload.thenComparingLong(level -> costs[level]))
        .orElseThrow();
  }

  private static double longestTime(
      Problem problem, List<List<Piece>> stations, long walking, int level) {
    double person = walking;
    double fullest = 0;
    for (List<Piece> pieces : stations) {
      for (Workload workload : problem.workloads()) {
        double load =
            pieces.stream()
                .mapToDouble(piece -> problem.time(workload, piece.task(), piece.part(), level))
                .sum();
        person += workload == problem.workloads().get(0) ? load : 0;
        fullest = Math.max(fullest, load);
      }
    }
    return Math.max(person, fullest);
  }
}
