package org.taktline.solver.operators.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Candidate;
import org.taktline.solver.loads.Assembly;

/**
 * The loads of the stations and the times of the operators, kept up to date as tasks and operators
 * come and go. A station without tasks may have an operator, who does not walk to it.
 */
final class Crew {
  private final boolean[] robots;
  private final long[][] workloads;
  private final Walking walking;
  private final int[] operatorOf;
  private final int[] taskCounts;

  /** By workload and station. */
  private final long[][] loads;

  /** By operator: the stations that have tasks, and how many they are. */
  private final int[][] rounds;

  private final int[] stops;
  private final long[] work;
  private final long[] walks;
  private long allWalking;
  private long cycle;
  private long overload;

  /** Starts with no task placed and no station staffed. */
  Crew(Shop shop, int operators, long cycle, Walking walking) {
    this.walking = walking;
    this.cycle = cycle;
    robots = shop.robots();
    workloads = shop.line().workloads();
    operatorOf = new int[shop.stations()];
    Arrays.fill(operatorOf, Candidate.NOBODY);
    taskCounts = new int[shop.stations()];
    loads = new long[workloads.length][shop.stations()];
    rounds = new int[operators][shop.stations()];
    stops = new int[operators];
    work = new long[operators];
    walks = new long[operators];
  }

  int operators() {
    return work.length;
  }

  int operatorOf(int station) {
    return operatorOf[station];
  }

  boolean isBusy(int station) {
    return taskCounts[station] > 0;
  }

  long load(int station) {
    return loads[0][station];
  }

  /** The number of stations at which the operator has work. */
  int stops(int operator) {
    return stops[operator];
  }

  long time(int operator) {
    return work[operator] + walks[operator];
  }

  /** The operator's time under another measure of walking. */
  long time(int operator, Walking measure) {
    return work[operator] + measure.of(rounds[operator], stops[operator]);
  }

  long allWalking() {
    return allWalking;
  }

  long cycle() {
    return cycle;
  }

  /** The ticks by which stations and operators exceed the cycle, all together. */
  long overload() {
    return overload;
  }

  void setCycle(long ticks) {
    cycle = ticks;
    overload = allTimes().map(this::excess).sum();
  }

  long slowest() {
    return allTimes().max().orElseThrow();
  }

  private LongStream allTimes() {
    return LongStream.concat(
        IntStream.range(0, operators()).mapToLong(this::time),
        Stream.of(loads).flatMapToLong(Arrays::stream));
  }

  /** The balance, given each merged task's station. */
  Candidate toCandidate(Assembly line, int[] stationOfTask) {
    return Candidate.of(line.expand(stationOfTask)).withOperators(operatorOf);
  }

  void add(int task, int station) {
    change(task, station, 1);
  }

  void remove(int task, int station) {
    change(task, station, -1);
  }

  private void change(int task, int station, int sign) {
    for (int workload = 0; workload < loads.length; workload++) {
      long before = loads[workload][station];
      loads[workload][station] += sign * workloads[workload][task];
      overload += excess(loads[workload][station]) - excess(before);
    }
    taskCounts[station] += sign;
    boolean opensOrCloses = taskCounts[station] == (sign > 0 ? 1 : 0);
    charge(station, sign * workloads[0][task], opensOrCloses ? sign : 0);
  }

  /** Gives a station that is no robot to an operator, or to {@link Candidate#NOBODY}. */
  void staff(int station, int operator) {
    int busy = isBusy(station) ? 1 : 0;
    charge(station, -load(station), -busy);
    operatorOf[station] = operator;
    charge(station, load(station), busy);
  }

  /** Gives each station without an operator to the one who then finishes first, fullest first. */
  void staffGreedily() {
    int[] open =
        IntStream.range(0, robots.length)
            .filter(station -> !robots[station] && operatorOf[station] == Candidate.NOBODY)
            .boxed()
            .sorted(Comparator.comparingLong(station -> -load(station)))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int station : open) {
      int quickest = 0;
      long least = Long.MAX_VALUE;
      for (int operator = 0; operator < operators(); operator++) {
        staff(station, operator);
        if (time(operator) < least) {
          least = time(operator);
          quickest = operator;
        }
      }
      staff(station, quickest);
    }
  }

  /** Adds work to the station's operator, whose round gains the station (1) or loses it (-1). */
  private void charge(int station, long ticks, int visit) {
    int operator = operatorOf[station];
    if (operator == Candidate.NOBODY) {
      return;
    }
    overload -= excess(time(operator));
    work[operator] += ticks;
    if (visit != 0) {
      int[] round = rounds[operator];
      if (visit > 0) {
        round[stops[operator]++] = station;
      } else {
        int index = --stops[operator];
        while (round[index] != station) {
          index--;
        }
        round[index] = round[stops[operator]];
      }
      allWalking -= walks[operator];
      walks[operator] = walking.of(round, stops[operator]);
      allWalking += walks[operator];
    }
    overload += excess(time(operator));
  }

  private long excess(long time) {
    return Math.max(0, time - cycle);
  }
}
