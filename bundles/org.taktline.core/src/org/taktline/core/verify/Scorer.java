package org.taktline.core.verify;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Division;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Smoothing;

/** Works out a candidate's objective and tie-breaks, as {@link Score} defines them. */
final class Scorer {
  private final Problem problem;
  private final Candidate candidate;
  private final Loads loads;

  Scorer(Problem problem, Candidate candidate) {
    this.problem = problem;
    this.candidate = candidate;
    this.loads = new Loads(problem, candidate);
  }

  Score score() {
    List<Double> tieBreaks =
        problem
            .smoothing()
            .map(this::smoothness)
            .or(() -> problem.division().map(this::penalty))
            .or(() -> problem.operators().map(this::evenness))
            .orElse(List.of());
    return new Score(objective(), tieBreaks);
  }

  private double objective() {
    return switch (problem.target().objective()) {
      case FEWEST_STATIONS, FEASIBILITY -> loads.stationCount();
      case SHORTEST_CYCLE -> loads.slowest();
      case BEST_EFFICIENCY -> (double) loads.stationCount() * loads.slowest();
      case LEAST_COST -> cost(problem.workers().orElseThrow().costs());
      case FEWEST_OPERATORS -> loads.rounds().size();
      case EXPECTED_CYCLE -> Pacing.of(problem, candidate).objective();
    };
  }

  private long cost(long[] costs) {
    long sum = 0;
    for (int station = 0; station < loads.stationCount(); station++) {
      int level = candidate.worker(station);
      if (loads.isBusy(station) && level >= 0 && level < costs.length) {
        sum += costs[level];
      }
    }
    return sum;
  }

  private List<Double> smoothness(Smoothing smoothing) {
    double cycle = problem.target().hasCycle() ? problem.exactCycle() : loads.slowest();
    // Sorted, so that rounding does not tell apart two orders of the same loads.
    return List.of(
        Arrays.stream(loads.mean())
            .sorted()
            .mapToDouble(load -> Math.pow(Math.abs(cycle - load), smoothing.power()))
            .sum());
  }

  private List<Double> penalty(Division division) {
    List<Piece> parts =
        candidate.pieces().stream().filter(piece -> piece.part() != Piece.WHOLE).toList();
    double penalty =
        parts.stream().mapToLong(part -> division.penalties()[part.task()][part.part()]).sum();
    return List.of(penalty, (double) parts.stream().map(Piece::task).distinct().count());
  }

  private List<Double> evenness(Operators operators) {
    long[] times = loads.rounds().stream().mapToLong(Loads.Round::time).toArray();
    long[] manned =
        IntStream.range(0, loads.stationCount())
            .filter(station -> !operators.robots().contains(station))
            .mapToLong(station -> loads.mean()[station])
            .toArray();
    double walks =
        loads.rounds().stream()
            .mapToLong(round -> round.stations().length)
            .map(count -> count * (count - 1) / 2)
            .sum();
    return List.of(
        scaledDistances(times).max().orElse(0) / Math.max(1, times.length),
        walks,
        scaledDistances(manned).sum() / Math.max(1, manned.length));
  }

  /** The distances from the mean times the count: whole numbers, so that equal ones stay equal. */
  private static DoubleStream scaledDistances(long[] values) {
    double total = Arrays.stream(values).sum();
    return Arrays.stream(values)
        .mapToDouble(value -> Math.abs((double) value * values.length - total));
  }
}
