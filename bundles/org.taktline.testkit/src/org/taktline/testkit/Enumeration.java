package org.taktline.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;

/**
 * Solves a small problem by trying every balance, and lets the verifier judge each. It skips only
 * what plainly breaks a precedence, a restriction or the cycle, and shares nothing with any solver.
 */
public final class Enumeration {
  private final Problem problem;
  private final int stations;
  private final List<Piece> pieces = new ArrayList<>();
  private final int[] lastStation;
  private final long[] loads;
  private final int[] togetherGroup;
  private final int[] apartGroup;
  private Optional<Score> best = Optional.empty();

  private Enumeration(Problem problem, int stations) {
    this.problem = problem;
    this.stations = stations;
    lastStation = new int[problem.taskCount()];
    loads = new long[stations];
    togetherGroup =
        Restrictions.groupOfEachTask(problem.restrictions().together(), problem.taskCount());
    apartGroup = Restrictions.groupOfEachTask(problem.restrictions().apart(), problem.taskCount());
  }

  /** The best score of any balance; empty if there is no balance. */
  public static Optional<Score> best(Problem problem) {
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
                placeParts(task, division.shares()[task], 0, problem.times()[task], earliest));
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
      least = Math.min(least, mean.time(piece.task(), piece.part(), level));
    }
    int station = piece.station();
    if (loads[station] + least <= problem.target().cycle() && keepsRestrictions(piece)) {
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
    int[] staff = new int[candidate.stationCount()];
    if (problem.has(Feature.WORKERS)) {
      Arrays.setAll(staff, this::cheapestLevel);
      judge(candidate.withWorkers(staff));
    } else if (problem.has(Feature.OPERATORS)) {
      chooseOperators(candidate, staff, 0, 0);
    } else {
      judge(candidate);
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

  /** A station's level bears on no other station, so only its cheapest fitting one is tried. */
  private int cheapestLevel(int station) {
    long[] costs = problem.workers().orElseThrow().costs();
    int cheapest = Candidate.NOBODY;
    for (int level = 0; level < costs.length; level++) {
      if (fits(station, level) && (cheapest < 0 || costs[level] < costs[cheapest])) {
        cheapest = level;
      }
    }
    return cheapest;
  }

  private boolean fits(int station, int level) {
    for (Workload workload : problem.workloads()) {
      double load = 0;
      for (Piece piece : pieces) {
        load += piece.station() == station ? workload.time(piece.task(), piece.part(), level) : 0;
      }
      if (load > problem.target().cycle()) {
        return false;
      }
    }
    return true;
  }

  /** Every partition of the stations: each gets an operator who is known, or the next new one. */
  private void chooseOperators(Candidate candidate, int[] staff, int station, int known) {
    if (station == staff.length) {
      judge(candidate.withOperators(staff));
      return;
    }
    for (int operator = 0;
        operator <= known && operator < problem.operators().orElseThrow().limit();
        operator++) {
      staff[station] = operator;
      chooseOperators(candidate, staff, station + 1, Math.max(known, operator + 1));
    }
  }

  private void judge(Candidate candidate) {
    Score score = Verifier.score(problem, candidate);
    if ((best.isEmpty() || score.compareTo(best.get()) < 0)
        && Verifier.check(problem, candidate).isEmpty()) {
      best = Optional.of(score);
    }
  }
}
