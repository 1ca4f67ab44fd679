package org.taktline.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Score;

/**
 * Solves a small problem by trying every balance. It has rules and a scoring of its own, and shares
 * nothing with any solver or with the verifier.
 */
public final class Enumeration {
  private final Problem problem;
  private final int stations;
  private final List<Piece> pieces = new ArrayList<>();
  private final int[] lastStation;
  private final long[] loads;
  private final int[] togetherGroup;
  private final int[] apartGroup;
  private final ReferencePacing pacing;
  private Optional<Reference> best = Optional.empty();
  private double bestObjective = Double.POSITIVE_INFINITY;
  private List<BigDecimal> bestTies = List.of();

  private Enumeration(Problem problem, int stations) {
    this.problem = problem;
    this.stations = stations;
    pacing = new ReferencePacing(problem);
    lastStation = new int[problem.taskCount()];
    loads = new long[stations];
    togetherGroup =
        Restrictions.groupOfEachTask(problem.restrictions().together(), problem.taskCount());
    apartGroup = Restrictions.groupOfEachTask(problem.restrictions().apart(), problem.taskCount());
  }

  /** The best score of any balance; empty if there is no balance. */
  public static Optional<Score> best(Problem problem) {
    return bestBalance(problem).map(best -> best.score(new ReferencePacing(problem)));
  }

  static Optional<Reference> bestBalance(Problem problem) {
    int limit = problem.stationLimit();
    boolean countsStations = problem.target().objective() == Objective.FEWEST_STATIONS;
    for (int stations = countsStations ? 1 : limit; stations <= limit; stations++) {
      Enumeration enumeration = new Enumeration(problem, stations);
      enumeration.placeTask(0);
      if (enumeration.best.isPresent()) {
        return enumeration.best;
      }
    }
    return Optional.empty();
  }

  private void placeTask(int task) {
    if (task == problem.taskCount()) {
      staff();
      return;
    }
    int earliest =
        Arrays.stream(problem.precedence().predecessors(task))
            .map(earlier -> lastStation[earlier])
            .max()
            .orElse(0);
    for (int station = earliest; station < stations; station++) {
      lastStation[task] = station;
      with(new Piece(task, Piece.WHOLE, station), () -> placeTask(task + 1));
    }
    problem
        .division()
        .ifPresent(
            division ->
                placeParts(task, division.shares()[task], 0, problem.sumOfShares(task), earliest));
  }

  /** Gives each station from this one on one unused part or none, until the task is done. */
  private void placeParts(int task, long[] shares, int used, long left, int from) {
    if (left == 0 && used != 0) {
      lastStation[task] = from - 1;
      placeTask(task + 1);
      return;
    }
    for (int station = from; station < stations; station++) {
      for (int part = 0; part < shares.length; part++) {
        if ((used >> part & 1) == 0 && shares[part] <= left) {
          int nowUsed = used | 1 << part;
          long nowLeft = left - shares[part];
          int next = station + 1;
          with(
              new Piece(task, part, station),
              () -> placeParts(task, shares, nowUsed, nowLeft, next));
        }
      }
    }
  }

  private void with(Piece piece, Runnable rest) {
    Workload mean = problem.workloads().get(0);
    long least = Workload.NEVER;
    for (int level = 0; level < mean.levelTimes().length; level++) {
      least = Math.min(least, problem.time(mean, piece.task(), piece.part(), level));
    }
    int station = piece.station();
    if (least < Workload.NEVER
        && loads[station] + least <= problem.target().cycle()
        && keepsRestrictions(piece)) {
      loads[station] += least;
      pieces.add(piece);
      rest.run();
      pieces.remove(pieces.size() - 1);
      loads[station] -= least;
    }
  }

  private boolean keepsRestrictions(Piece piece) {
    int task = piece.task();
    for (Piece other : pieces) {
      boolean meet = other.station() == piece.station();
      int[] groupOf = meet ? apartGroup : togetherGroup;
      if (groupOf[task] >= 0 && groupOf[task] == groupOf[other.task()]) {
        return false;
      }
    }
    return problem.restrictions().stations(task).contains(piece.station());
  }

  private void staff() {
    if (hasNeedlessGap()) {
      return;
    }
    Candidate candidate = Candidate.of(pieces);
    List<List<Integer>> people = new ArrayList<>();
    int[] manned =
        pieces.stream()
            .mapToInt(Piece::station)
            .filter(station -> !Reference.isRobot(problem, station))
            .sorted()
            .distinct()
            .toArray();
    if (problem.has(Feature.OPERATORS)) {
      chooseOperators(candidate, manned, 0, people);
    } else {
      Arrays.stream(manned).forEach(station -> people.add(List.of(station)));
      chooseLevels(candidate, people, 0, new int[candidate.stationCount()]);
    }
  }

  /** On a line of any length, closing up an empty station beyond all pins does no harm. */
  private boolean hasNeedlessGap() {
    if (problem.target().maxStations() != Target.ANY_STATIONS) {
      return false;
    }
    BitSet busy = new BitSet();
    pieces.forEach(piece -> busy.set(piece.station()));
    return busy.nextClearBit(problem.restrictions().settledFrom()) < busy.length();
  }

  /** Every partition of the stations: each goes to an operator who is known, or to a new one. */
  private void chooseOperators(
      Candidate candidate, int[] manned, int index, List<List<Integer>> people) {
    if (index == manned.length) {
      int[] staff = new int[candidate.stationCount()];
      people.forEach(own -> own.forEach(station -> staff[station] = people.indexOf(own)));
      chooseLevels(candidate.withOperators(staff), people, 0, new int[staff.length]);
      return;
    }
    int known = people.size();
    people.add(new ArrayList<>());
    for (int operator = Math.min(known, problem.operators().orElseThrow().limit() - 1);
        operator >= 0;
        operator--) {
      List<Integer> own = people.get(operator);
      own.add(manned[index]);
      chooseOperators(
          candidate,
          manned,
          index + 1,
          new ArrayList<>(people.subList(0, Math.max(known, operator + 1))));
      own.remove(own.size() - 1);
    }
  }

  /** A person's level bears on nobody else's cost, so only the cheapest that fit are tried. */
  private void chooseLevels(
      Candidate candidate, List<List<Integer>> people, int person, int[] levels) {
    if (problem.workers().isEmpty() || person == people.size()) {
      judge(new Reference(problem, candidate.withWorkers(levels)));
      return;
    }
    long[] costs = problem.workers().get().costs();
    int[] fitting =
        IntStream.range(0, costs.length).filter(level -> fits(people.get(person), level)).toArray();
    for (int level : fitting) {
      if (Arrays.stream(fitting).allMatch(other -> costs[level] <= costs[other])) {
        people.get(person).forEach(station -> levels[station] = level);
        chooseLevels(candidate, people, person + 1, levels);
      }
    }
  }

  private boolean fits(List<Integer> own, int level) {
    double time = Reference.walking(problem, own);
    for (int station : own) {
      for (Workload workload : problem.workloads()) {
        double load = 0;
        for (Piece piece : pieces) {
          load +=
              piece.station() == station
                  ? problem.time(workload, piece.task(), piece.part(), level)
                  : 0;
        }
        time += workload == problem.workloads().get(0) ? load : 0;
        if (Math.max(load, time) > problem.target().cycle()) {
          return false;
        }
      }
    }
    return true;
  }

  private void judge(Reference balance) {
    double objective = balance.fits() ? balance.objective(pacing) : Double.NaN;
    if (objective <= bestObjective) {
      List<BigDecimal> ties = balance.tieBreaks();
      if (objective < bestObjective
          || Arrays.compare(ties.toArray(BigDecimal[]::new), bestTies.toArray(BigDecimal[]::new))
              < 0) {
        best = Optional.of(balance);
        bestObjective = objective;
        bestTies = ties;
      }
    }
  }
}
