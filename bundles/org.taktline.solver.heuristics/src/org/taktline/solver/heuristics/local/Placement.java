package org.taktline.solver.heuristics.local;

import java.util.Arrays;
import java.util.Optional;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.solver.loads.Assembly;

/**
 * The station of each merged task of an {@link Assembly}, as a local search changes it. It always
 * keeps the precedences and pins. Loads are the business of a {@link Cost}, and tasks that should
 * stay apart may clash.
 */
public final class Placement {
  private static final int[] NO_TASKS = {};

  private final Assembly line;
  private final int[] stationOf;
  private final int[][] tasksAt;
  private final int[] sizes;

  /** Where each task stands in its station's list. */
  private final int[] slot;

  private final int[][] apartGroups;
  private int clashes;

  /** Takes a station for each merged task. They must keep the precedences and pins. */
  public Placement(Assembly line, int stations, int[] stationOfTask) {
    this.line = line;
    stationOf = new int[line.size()];
    slot = new int[line.size()];
    sizes = new int[stations];
    tasksAt = new int[stations][];
    Arrays.fill(tasksAt, NO_TASKS);
    apartGroups = membersOfGroups(line);
    for (int task = 0; task < line.size(); task++) {
      add(task, stationOfTask[task]);
    }
    int[] seen = new int[stations];
    for (int[] group : apartGroups) {
      for (int task : group) {
        clashes += seen[stationOf[task]]++;
      }
      for (int task : group) {
        seen[stationOf[task]] = 0;
      }
    }
  }

  /** The placement of a valid balance of whole tasks, on at least as many stations as it uses. */
  public static Placement of(Assembly line, int stations, Candidate balance) {
    int[] merged = new int[line.size()];
    for (Piece piece : balance.pieces()) {
      merged[line.mergedInto()[piece.task()]] = piece.station();
    }
    return new Placement(line, stations, merged);
  }

  /**
   * A crude start: the work spread evenly in precedence order, as far as the pins let it. There is
   * none if they cannot be kept on this many stations.
   */
  public static Optional<Placement> spread(Assembly line, int stations) {
    double work = Arrays.stream(line.times()).sum() + 1.0;
    int[] wanted = new int[line.size()];
    long done = 0;
    for (int task : line.graph().order()) {
      wanted[task] = (int) ((done + line.times()[task] / 2.0) / work * stations);
      done += line.times()[task];
    }
    return StationWindows.nearest(line, stations, wanted)
        .map(stationOf -> new Placement(line, stations, stationOf));
  }

  private static int[][] membersOfGroups(Assembly line) {
    int[] counts = new int[line.zoning().groupCount()];
    for (int task = 0; task < line.size(); task++) {
      for (int group : line.zoning().apartGroups(task)) {
        counts[group]++;
      }
    }
    int[][] members = new int[counts.length][];
    Arrays.setAll(members, group -> new int[counts[group]]);
    for (int task = 0; task < line.size(); task++) {
      for (int group : line.zoning().apartGroups(task)) {
        members[group][--counts[group]] = task;
      }
    }
    return members;
  }

  /** The line. */
  public Assembly line() {
    return line;
  }

  /** The number of stations, empty ones too. */
  public int stations() {
    return sizes.length;
  }

  /** The station of a merged task. */
  public int stationOf(int task) {
    return stationOf[task];
  }

  /** The number of merged tasks at a station. */
  public int size(int station) {
    return sizes[station];
  }

  /** One of the merged tasks at a station, which come in no order. */
  public int taskAt(int station, int index) {
    return tasksAt[station][index];
  }

  /** The number of pairs that share a station and an apart group. */
  public int clashes() {
    return clashes;
  }

  /** The greatest load in any workload. It takes a pass over all tasks. */
  public long slowest() {
    long slowest = 0;
    for (long[] times : line.workloads()) {
      for (long load : loads(times)) {
        slowest = Math.max(slowest, load);
      }
    }
    return slowest;
  }

  /** Adds up the merged tasks' times by station. */
  public long[] loads(long[] times) {
    long[] loads = new long[stations()];
    for (int task = 0; task < times.length; task++) {
      loads[stationOf[task]] += times[task];
    }
    return loads;
  }

  /** A new array of each merged task's station. */
  public int[] toArray() {
    return stationOf.clone();
  }

  /** The balance, in the tasks of the problem. */
  public Candidate toCandidate() {
    return Candidate.of(line.expand(stationOf));
  }

  /** How many clashes the move would add; negative if it ends some. */
  public int clashChange(Move move) {
    if (apartGroups.length == 0) {
      return 0;
    }
    int before = clashesOf(move);
    for (int index = 0; index < move.size(); index++) {
      stationOf[move.task(index)] = move.destination(index);
    }
    int after = clashesOf(move);
    for (int index = 0; index < move.size(); index++) {
      stationOf[move.task(index)] = move.origin(index);
    }
    return after - before;
  }

  /** Pairs that travel together count twice, but do so both before and after the move. */
  private int clashesOf(Move move) {
    int count = 0;
    for (int index = 0; index < move.size(); index++) {
      int task = move.task(index);
      for (int group : line.zoning().apartGroups(task)) {
        for (int other : apartGroups[group]) {
          count += other != task && stationOf[other] == stationOf[task] ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** Makes the move. */
  public void apply(Move move) {
    clashes += clashChange(move);
    for (int index = 0; index < move.size(); index++) {
      remove(move.task(index));
      add(move.task(index), move.destination(index));
    }
  }

  private void add(int task, int station) {
    if (sizes[station] == tasksAt[station].length) {
      tasksAt[station] = Arrays.copyOf(tasksAt[station], 2 * sizes[station] + 4);
    }
    stationOf[task] = station;
    slot[task] = sizes[station]++;
    tasksAt[station][slot[task]] = task;
  }

  private void remove(int task) {
    int[] tasks = tasksAt[stationOf[task]];
    int last = tasks[--sizes[stationOf[task]]];
    tasks[slot[task]] = last;
    slot[last] = slot[task];
  }
}
