package org.taktline.solver.builtin.construction;

import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.TaskGraph;
import org.taktline.solver.builtin.instance.Zoning;
import org.taktline.solver.builtin.loads.SideLimits;

/**
 * One pass along the line at one cycle time. Each station takes the most urgent task that fits
 * until none does. It then takes back its last choices a limited number of times, and keeps the
 * fullest load that it has seen: with no limit, that is the method of Hoffmann (1963).
 */
final class StationFiller {
  /** After so many tasks that other products or apart groups keep out, a station counts as full. */
  private static final int MOST_REFUSALS = 256;

  /**
   * How to go along the line.
   *
   * @param graph the precedences, seen from the end to start at
   * @param ranking all tasks, the most urgent first
   * @param latest the last station of each task that the pins leave it
   */
  record Ordering(TaskGraph graph, int[] ranking, int[] latest) {}

  private final Ordering ordering;
  private final Zoning zoning;
  private final long[] times;
  private final long cycle;
  private final SideLimits sideLimits;
  private final ReadyTasks ready;
  private final int[] waitingFor;

  /** The tasks that wait for a station that they may use, each as that station and itself. */
  private final PriorityQueue<Long> alarms = new PriorityQueue<>();

  private final boolean[] asleep;
  private final int[] load;
  private final int[] fullest;

  /** The ready tasks that the load goes without, and how many there were before each choice. */
  private final int[] leftOut;

  private final int[] leftOutBefore;
  private int leftOutCount;
  private int count;
  private int station;
  private long room;

  StationFiller(ContractedInstance line, Ordering ordering, long cycle) {
    this.ordering = ordering;
    this.cycle = cycle;
    zoning = line.zoning();
    times = line.times();
    sideLimits = new SideLimits(zoning, line.workloads());
    ready = new ReadyTasks(ordering.ranking(), times);
    waitingFor = new int[times.length];
    asleep = new boolean[times.length];
    load = new int[times.length];
    fullest = new int[times.length];
    leftOut = new int[times.length];
    leftOutBefore = new int[times.length];
    for (int task = 0; task < times.length; task++) {
      waitingFor[task] = ordering.graph().predecessors(task).length;
      wake(task);
    }
  }

  /** Each task's station, counted from the ordering's start, if the pass needs no more stations. */
  Optional<int[]> fill(int stations, int backtracks) {
    int[] stationOf = new int[times.length];
    int open = times.length;
    long work = Arrays.stream(times).sum();
    while (open > 0) {
      if (station >= stations || work > (double) (stations - station) * cycle) {
        return Optional.empty();
      }
      fillStation(backtracks);
      open -= count;
      work -= cycle - room;
      for (int index = 0; index < count; index++) {
        stationOf[load[index]] = station;
        sideLimits.set(load[index], false);
      }
      station = count > 0 ? station + 1 : nextAlarm();
      restoreLeftOut(0);
    }
    return Optional.of(stationOf);
  }

  private void fillStation(int backtracks) {
    count = 0;
    room = cycle;
    while (nextAlarm() <= station) {
      wake(alarms.remove().intValue());
    }
    extend();
    if (backtracks > 0 && room > 0) {
      takeFullest(backtracks);
      extend();
    }
  }

  private void takeFullest(int backtracks) {
    long leastRoom = Long.MAX_VALUE;
    int fullestCount = 0;
    for (int left = backtracks; ; left--) {
      if (room < leastRoom) {
        leastRoom = room;
        fullestCount = count;
        System.arraycopy(load, 0, fullest, 0, count);
      }
      if (left == 0 || room == 0 || count == 0 || ordering.latest()[load[count - 1]] <= station) {
        break;
      }
      leaveOut(takeBack());
      extend();
    }
    while (count > 0) {
      takeBack();
    }
    restoreLeftOut(0);
    for (int index = 0; index < fullestCount; index++) {
      take(fullest[index]);
    }
  }

  private void extend() {
    int refusals = 0;
    int task;
    while (refusals < MOST_REFUSALS && (task = ready.firstWithin(room)) != ReadyTasks.NONE) {
      if (!zoning.allows(task, station)) {
        putToSleep(task);
      } else if (sideLimits.admit(task, cycle)) {
        take(task);
      } else {
        leaveOut(task);
        refusals++;
      }
    }
  }

  private void take(int task) {
    leftOutBefore[count] = leftOutCount;
    load[count++] = task;
    room -= times[task];
    sideLimits.set(task, true);
    ready.remove(task);
    for (int next : ordering.graph().successors(task)) {
      if (--waitingFor[next] == 0 && !asleep[next]) {
        ready.add(next);
      }
    }
  }

  private int takeBack() {
    int task = load[--count];
    restoreLeftOut(leftOutBefore[count]);
    room += times[task];
    sideLimits.set(task, false);
    ready.add(task);
    for (int next : ordering.graph().successors(task)) {
      if (waitingFor[next]++ == 0) {
        ready.remove(next);
      }
    }
    return task;
  }

  private void leaveOut(int task) {
    ready.remove(task);
    leftOut[leftOutCount++] = task;
  }

  private void restoreLeftOut(int kept) {
    while (leftOutCount > kept) {
      ready.add(leftOut[--leftOutCount]);
    }
  }

  private void putToSleep(int task) {
    ready.remove(task);
    asleep[task] = true;
    int allowed = zoning.stations(task).next(station);
    if (allowed >= 0) {
      alarms.add((long) allowed << Integer.SIZE | task);
    }
  }

  private void wake(int task) {
    asleep[task] = false;
    if (waitingFor[task] == 0) {
      ready.add(task);
    }
  }

  private int nextAlarm() {
    return alarms.isEmpty() ? Integer.MAX_VALUE : (int) (alarms.element() >> Integer.SIZE);
  }
}
