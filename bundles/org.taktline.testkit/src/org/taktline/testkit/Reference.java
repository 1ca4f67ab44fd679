package org.taktline.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Score;

/**
 * One balance, scored straight from the definitions of the problems. It reads the problem's data
 * and calls none of Taktline's calculations, so a wrong formula there does not pass here too.
 */
final class Reference {
  private final Problem problem;
  private final Candidate candidate;
  private final int stations;

  /** By workload and station. */
  private final double[][] loads;

  private final boolean[] busy;

  /** The stations of each person who works, and that person's time. */
  private final List<List<Integer>> people;

  private final double[] times;

  Reference(Problem problem, Candidate candidate) {
    this.problem = problem;
    this.candidate = candidate;
    stations = Math.max(candidate.stationCount(), problem.target().minStations());
    loads = new double[problem.workloads().size()][stations];
    busy = new boolean[stations];
    for (Piece piece : candidate.pieces()) {
      busy[piece.station()] = true;
      for (int workload = 0; workload < loads.length; workload++) {
        loads[workload][piece.station()] +=
            problem.time(
                problem.workloads().get(workload),
                piece.task(),
                piece.part(),
                level(piece.station()));
      }
    }
    Map<Integer, List<Integer>> byPerson = new TreeMap<>();
    for (int station = 0; station < stations; station++) {
      if (busy[station] && !isRobot(problem, station)) {
        int person = problem.operators().isPresent() ? candidate.operator(station) : station;
        byPerson.computeIfAbsent(person, unused -> new ArrayList<>()).add(station);
      }
    }
    people = List.copyOf(byPerson.values());
    times = new double[people.size()];
    for (int person = 0; person < times.length; person++) {
      times[person] = walking(problem, people.get(person));
      for (int station : people.get(person)) {
        times[person] += loads[0][station];
      }
    }
  }

  static boolean isRobot(Problem problem, int station) {
    return problem.operators().isPresent() && problem.operators().get().robots().contains(station);
  }

  private int level(int station) {
    return problem.workers().isEmpty() || isRobot(problem, station) ? 0 : candidate.worker(station);
  }

  /** The walking between stations that are given in line order. */
  static long walking(Problem problem, List<Integer> stops) {
    if (stops.size() < 2) {
      return 0;
    }
    Operators operators = problem.operators().orElseThrow();
    if (operators.tour()) {
      return shortestWay(
          operators.walks(), stops.get(0), stops.subList(1, stops.size()), stops.get(0));
    }
    long sum = 0;
    for (int from : stops) {
      for (int to : stops) {
        sum += from < to ? operators.walks()[from][to] : 0;
      }
    }
    return sum;
  }

  private static long shortestWay(long[][] walks, int from, List<Integer> through, int home) {
    long shortest = through.isEmpty() ? walks[from][home] : Long.MAX_VALUE;
    for (Integer next : through) {
      List<Integer> rest = new ArrayList<>(through);
      rest.remove(next);
      shortest = Math.min(shortest, walks[from][next] + shortestWay(walks, next, rest, home));
    }
    return shortest;
  }

  /** Whether every load and every person fits the cycle, with a level that can do the work. */
  boolean fits() {
    return slowest() < Workload.NEVER && slowest() <= problem.target().cycle();
  }

  private double slowest() {
    double slowest = 0;
    for (double[] byStation : loads) {
      for (double load : byStation) {
        slowest = Math.max(slowest, load);
      }
    }
    for (double time : times) {
      slowest = Math.max(slowest, time);
    }
    return slowest;
  }

  /** The score, with the expected cycle from a source that remembers what it has worked out. */
  Score score(ReferencePacing pacing) {
    return new Score(objective(pacing), tieBreaks().stream().map(Number::doubleValue).toList());
  }

  double objective(ReferencePacing pacing) {
    return switch (problem.target().objective()) {
      case FEWEST_STATIONS, FEASIBILITY -> stations;
      case SHORTEST_CYCLE -> slowest();
      case BEST_EFFICIENCY -> stations * slowest();
      case FEWEST_OPERATORS -> people.size();
      case LEAST_COST ->
          people.stream()
              .mapToLong(own -> problem.workers().orElseThrow().costs()[level(own.get(0))])
              .sum();
      case EXPECTED_CYCLE -> pacing.expectedCycle(candidate);
    };
  }

  /** In their order of priority, and exact but for roots and quotients. */
  List<BigDecimal> tieBreaks() {
    List<BigDecimal> ties = new ArrayList<>();
    List<Piece> parts =
        candidate.pieces().stream().filter(piece -> piece.part() != Piece.WHOLE).toList();
    problem
        .division()
        .ifPresent(
            division ->
                ties.add(
                    BigDecimal.valueOf(
                        parts.stream()
                            .mapToLong(part -> division.penalties()[part.task()][part.part()])
                            .sum())));
    problem.smoothing().ifPresent(smoothing -> ties.add(smoothness(smoothing.power())));
    if (problem.operators().isPresent()) {
      double[] manned =
          IntStream.range(0, stations)
              .filter(station -> !isRobot(problem, station))
              .mapToDouble(station -> loads[0][station])
              .toArray();
      ties.add(quotient(distancesTimesCount(times).max().orElse(0), times.length));
      ties.add(
          BigDecimal.valueOf(
              people.stream().mapToInt(own -> own.size() * (own.size() - 1) / 2).sum()));
      ties.add(quotient(distancesTimesCount(manned).sum(), manned.length));
    }
    if (problem.division().isPresent()) {
      ties.add(BigDecimal.valueOf(parts.stream().map(Piece::task).distinct().count()));
    }
    return ties;
  }

  private BigDecimal smoothness(double power) {
    double cycle = problem.target().hasCycle() ? problem.exactCycle() : slowest();
    boolean ofPeople = problem.operators().isPresent() || problem.workers().isPresent();
    return Arrays.stream(ofPeople ? times : loads[0])
        .mapToObj(
            time ->
                power % 1 == 0
                    ? new BigDecimal(cycle - time).pow((int) power)
                    : new BigDecimal(Math.pow(cycle - time, power)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static DoubleStream distancesTimesCount(double[] values) {
    double sum = Arrays.stream(values).sum();
    return Arrays.stream(values).map(value -> Math.abs(values.length * value - sum));
  }

  private static BigDecimal quotient(double sum, int count) {
    return new BigDecimal(sum / Math.max(1, count));
  }
}
