package org.taktline.solver.division.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Target;
import org.taktline.solver.loads.Assembly;

/**
 * Pieces on a fixed number of stations, with a running cost. It keeps the precedences; overloads,
 * broken pins and pieces that should be apart only cost. Each merged task has a few slots for its
 * pieces.
 *
 * <p>The shared placement cannot serve here, as dividing a task changes the set of pieces.
 */
final class Floor {
  static final int NOWHERE = -1;

  final int stations;
  final int slots;
  private final Problem problem;
  private final Assembly line;
  private final long cycle;

  /** By merged task: its ways, and the one in use. One of several tasks has only the whole way. */
  private final List<List<Ways.Way>> ways = new ArrayList<>();

  private final int[] wayOf;

  /** By merged task, way, piece and workload. */
  private final long[][][][] times;

  /** By merged task: those from which it stays apart, itself too. */
  private final int[][] rivals;

  /** By slot: its station, and its index in that station's list. */
  private final int[] stationOf;

  private final int[] indexOf;
  private final int[][] slotsAt;
  private final int[] sizes;
  private final long[][] loads;

  /** By station: what a tick of overload costs there, beyond 1. */
  private final double[] surcharges;

  private double surcharge;
  private long overload;
  private long penalty;
  private int breaches;

  /** An empty floor, on which every merged task is yet to get its way and its stations. */
  Floor(Problem problem, Assembly line, Ways taskWays, Target frame) {
    this.problem = problem;
    this.line = line;
    stations = frame.maxStations();
    cycle = frame.cycle();
    times = new long[line.size()][][][];
    int[][] members = members(line);
    for (int task = 0; task < line.size(); task++) {
      int[] own = members[task];
      ways.add(
          own.length == 1
              ? taskWays.of(own[0])
              : List.of(new Ways.Way(new int[] {Piece.WHOLE}, 0)));
      times[task] = ways.get(task).stream().map(way -> times(own, way)).toArray(long[][][]::new);
    }
    slots =
        ways.stream().flatMap(List::stream).mapToInt(way -> way.parts().length).max().orElseThrow();
    rivals = rivals(line);
    wayOf = new int[line.size()];
    stationOf = new int[line.size() * slots];
    Arrays.fill(stationOf, NOWHERE);
    indexOf = new int[stationOf.length];
    slotsAt = new int[stations][4];
    sizes = new int[stations];
    surcharges = new double[stations];
    loads = new long[stations][problem.workloads().size()];
  }

  private static int[][] members(Assembly line) {
    Map<Integer, List<Integer>> byMerged =
        IntStream.range(0, line.mergedInto().length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    task -> line.mergedInto()[task], TreeMap::new, Collectors.toList()));
    return byMerged.values().stream()
        .map(tasks -> tasks.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  private long[][] times(int[] members, Ways.Way way) {
    return Arrays.stream(way.parts())
        .mapToObj(
            part ->
                problem.workloads().stream()
                    .mapToLong(
                        workload ->
                            Arrays.stream(members)
                                .mapToLong(task -> workload.time(task, part, 0))
                                .sum())
                    .toArray())
        .toArray(long[][]::new);
  }

  private int[][] rivals(Assembly merged) {
    List<Restrictions.Group> groups = problem.restrictions().apart();
    int[][] table = new int[merged.size()][];
    Arrays.setAll(
        table,
        task ->
            IntStream.concat(
                    IntStream.of(task),
                    Arrays.stream(merged.zoning().apartGroups(task))
                        .flatMap(group -> Arrays.stream(groups.get(group).tasks()))
                        .map(other -> merged.mergedInto()[other]))
                .distinct()
                .toArray());
    return table;
  }

  /** Puts in a balance's pieces, with each station moved by a function that keeps their order. */
  void copy(Candidate balance, IntUnaryOperator shift) {
    Map<Integer, List<Piece>> byTask =
        balance.pieces().stream()
            .collect(Collectors.groupingBy(Piece::task, TreeMap::new, Collectors.toList()));
    byTask.forEach(
        (original, pieces) -> {
          int task = line.mergedInto()[original];
          if (stationOf[task * slots] == NOWHERE) {
            pieces.sort(Comparator.comparingInt(Piece::part));
            int[] parts = pieces.stream().mapToInt(Piece::part).toArray();
            setWay(
                task,
                IntStream.range(0, wayCount(task))
                    .filter(way -> Arrays.equals(ways.get(task).get(way).parts(), parts))
                    .findFirst()
                    .orElse(0));
            for (int piece = 0; piece < pieceCount(task); piece++) {
              put(
                  task * slots + piece,
                  shift.applyAsInt(pieces.get(Math.min(piece, pieces.size() - 1)).station()));
            }
          }
        });
    penalty =
        IntStream.range(0, line.size())
            .mapToLong(task -> ways.get(task).get(wayOf[task]).penalty())
            .sum();
  }

  int taskCount() {
    return wayOf.length;
  }

  int wayCount(int task) {
    return times[task].length;
  }

  int way(int task) {
    return wayOf[task];
  }

  int pieceCount(int task) {
    return times[task][wayOf[task]].length;
  }

  int stationOf(int slot) {
    return stationOf[slot];
  }

  int size(int station) {
    return sizes[station];
  }

  int slotAt(int station, int index) {
    return slotsAt[station][index];
  }

  long load(int station) {
    return loads[station][0];
  }

  boolean isOverloaded(int station) {
    return loads[station][0] > cycle;
  }

  /**
   * The ticks above the cycle, with each broken restriction as half a cycle. A valid balance has 0.
   */
  long excess() {
    return overload + breaches * (1 + cycle / 2);
  }

  /** What the overloads cost beyond {@link #excess}, up to a constant. */
  double surcharge() {
    return surcharge;
  }

  /**
   * Makes overload dearer where it is, and lets it get cheaper elsewhere, so that it does not
   * settle in one place: the breakout method of Morris (1993).
   */
  void raiseSurcharges(double step, double kept) {
    for (int station = 0; station < stations; station++) {
      surcharges[station] = surcharges[station] * kept + (isOverloaded(station) ? step : 0);
    }
  }

  long penalty() {
    return penalty;
  }

  /** Changes the way of a task whose pieces are all lifted. */
  void setWay(int task, int way) {
    penalty += ways.get(task).get(way).penalty() - ways.get(task).get(wayOf[task]).penalty();
    wayOf[task] = way;
  }

  void put(int slot, int station) {
    count(slot, station, 1);
    if (sizes[station] == slotsAt[station].length) {
      slotsAt[station] = Arrays.copyOf(slotsAt[station], 2 * sizes[station]);
    }
    indexOf[slot] = sizes[station];
    slotsAt[station][sizes[station]++] = slot;
    stationOf[slot] = station;
  }

  void lift(int slot) {
    int station = stationOf[slot];
    stationOf[slot] = NOWHERE;
    int last = slotsAt[station][--sizes[station]];
    slotsAt[station][indexOf[slot]] = last;
    indexOf[last] = indexOf[slot];
    count(slot, station, -1);
  }

  void move(int slot, int station) {
    lift(slot);
    put(slot, station);
  }

  private void count(int slot, int station, int sign) {
    int task = slot / slots;
    long[] own = times[task][wayOf[task]][slot - task * slots];
    long[] load = loads[station];
    for (int workload = 0; workload < own.length; workload++) {
      long before = Math.max(0, load[workload] - cycle);
      load[workload] += sign * own[workload];
      long change = Math.max(0, load[workload] - cycle) - before;
      overload += change;
      surcharge += change * surcharges[station];
    }
    breaches += line.zoning().allows(task, station) ? 0 : sign;
    for (int rival : rivals[task]) {
      for (int other = rival * slots; other < (rival + 1) * slots; other++) {
        breaches += stationOf[other] == station ? sign : 0;
      }
    }
  }

  /** The first station that the task's predecessors leave to it. */
  int earliest(int task) {
    int earliest = 0;
    for (int before : line.graph().predecessors(task)) {
      for (int slot = before * slots; slot < (before + 1) * slots; slot++) {
        earliest = Math.max(earliest, stationOf[slot]);
      }
    }
    return earliest;
  }

  /** The last station that its successors leave to it. */
  int latest(int task) {
    int latest = stations - 1;
    for (int after : line.graph().successors(task)) {
      for (int slot = after * slots; slot < after * slots + pieceCount(after); slot++) {
        latest = Math.min(latest, stationOf[slot]);
      }
    }
    return latest;
  }

  Candidate toCandidate() {
    List<Piece> pieces = new ArrayList<>();
    for (int original = 0; original < problem.taskCount(); original++) {
      int task = line.mergedInto()[original];
      int[] parts = ways.get(task).get(wayOf[task]).parts();
      for (int piece = 0; piece < parts.length; piece++) {
        pieces.add(new Piece(original, parts[piece], stationOf[task * slots + piece]));
      }
    }
    return Candidate.of(pieces);
  }
}
