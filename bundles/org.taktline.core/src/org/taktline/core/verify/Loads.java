package org.taktline.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;

/**
 * The first three steps of the calculation, in ticks: a piece's time, a station's load, and a
 * person's time. The verifier's rules, the score and all indicators are taken from here.
 */
public final class Loads {
  /**
   * What one operator does.
   *
   * @param operator the operator
   * @param stations the operator's stations that have a task, rising
   * @param work the sum of their mean loads
   * @param walking the walking between them
   */
  public record Round(int operator, int[] stations, long work, long walking) {
    /** The work and the walking together. */
    public long time() {
      return work + walking;
    }
  }

  private final Problem problem;
  private final Candidate candidate;
  private final boolean[] busy;
  private final List<long[]> byWorkload = new ArrayList<>();
  private final List<Round> rounds;

  /** Adds up a candidate whose pieces all name tasks, parts and stations that exist. */
  public Loads(Problem problem, Candidate candidate) {
    this.problem = problem;
    this.candidate = candidate;
    busy = new boolean[Math.max(candidate.stationCount(), problem.target().minStations())];
    for (Piece piece : candidate.pieces()) {
      busy[piece.station()] = true;
    }
    for (Workload workload : problem.workloads()) {
      byWorkload.add(of(workload));
    }
    rounds = problem.operators().map(this::rounds).orElse(List.of());
  }

  /** The number of stations, with the empty ones that the goal adds at the end. */
  public int stationCount() {
    return busy.length;
  }

  /** Whether the station has a task, if only one that takes no time. */
  public boolean isBusy(int station) {
    return busy[station];
  }

  /** Each station's load in the mean workload. */
  public long[] mean() {
    return byWorkload.get(0);
  }

  /** Each station's load in the problem's workload with this index. */
  public long[] ofWorkload(int index) {
    return byWorkload.get(index);
  }

  /** Each station's load in any workload of the problem's tasks. */
  public long[] of(Workload workload) {
    long[] loads = new long[busy.length];
    for (Piece piece : candidate.pieces()) {
      loads[piece.station()] += time(workload, piece);
    }
    return loads;
  }

  /**
   * The time of a piece at its station. Where the worker is missing or cannot do it, the quickest
   * level's time stands in, so that a broken balance can still be shown.
   */
  public long time(Workload workload, Piece piece) {
    int level = level(piece.station());
    long time =
        level < 0 ? Workload.NEVER : problem.time(workload, piece.task(), piece.part(), level);
    if (time == Workload.NEVER) {
      for (int other = 0; other < problem.levelCount(); other++) {
        time = Math.min(time, problem.time(workload, piece.task(), piece.part(), other));
      }
    }
    return time == Workload.NEVER ? 0 : time;
  }

  /** The level whose times hold at a station; {@link Candidate#NOBODY} if its worker is missing. */
  public int level(int station) {
    if (problem.workers().isEmpty() || problem.isRobot(station)) {
      return 0;
    }
    int level = candidate.worker(station);
    return level >= 0 && level < problem.levelCount() ? level : Candidate.NOBODY;
  }

  /** Whether the station needs a person: it has a task, and does not run itself. */
  public boolean isManned(int station) {
    return busy[station] && !problem.isRobot(station);
  }

  /** The times that smoothing evens out; see {@link org.taktline.core.problem.Smoothing}. */
  public long[] smoothedTimes() {
    if (problem.has(Feature.OPERATORS)) {
      return rounds.stream().mapToLong(Round::time).toArray();
    }
    boolean countsEmpty = !problem.has(Feature.WORKERS);
    return IntStream.range(0, busy.length)
        .filter(station -> countsEmpty || busy[station])
        .mapToLong(station -> mean()[station])
        .toArray();
  }

  /** The operators that work, rising. */
  public List<Round> rounds() {
    return rounds;
  }

  /** The real cycle time: the slowest operator, or the slowest station in any workload. */
  public long slowest() {
    long slowest = 0;
    for (long[] loads : byWorkload) {
      for (long load : loads) {
        slowest = Math.max(slowest, load);
      }
    }
    for (Round round : rounds) {
      slowest = Math.max(slowest, round.time());
    }
    return slowest;
  }

  private List<Round> rounds(Operators operators) {
    Map<Integer, List<Integer>> stationsOf = new TreeMap<>();
    for (int station = 0; station < Math.min(busy.length, operators.walks().length); station++) {
      int operator = candidate.operator(station);
      if (isManned(station) && operator >= 0) {
        stationsOf.computeIfAbsent(operator, unused -> new ArrayList<>()).add(station);
      }
    }
    List<Round> all = new ArrayList<>();
    stationsOf.forEach(
        (operator, served) -> {
          int[] stations = served.stream().mapToInt(Integer::intValue).toArray();
          long work = Arrays.stream(stations).mapToLong(station -> mean()[station]).sum();
          all.add(
              new Round(operator, stations, work, operators.walking(stations, stations.length)));
        });
    return List.copyOf(all);
  }
}
