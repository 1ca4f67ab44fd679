package org.taktline.solver.builtin.exact.operators;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Candidate;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.Walking;

/**
 * The loads of the stations and the times of the operators, kept up to date as tasks and operators
 * come and go. A station without tasks may have an operator, who does not walk to it.
 */
final class OperatorTimes {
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

  private long cycle;
  private long overload;

  /** Starts with no task placed and no station staffed. */
  OperatorTimes(OperatorInstance instance, Walking walking) {
    this.walking = walking;
    int operators = instance.mostOperators();

    workloads = instance.line().workloads();
    operatorOf = new int[instance.stations()];
    Arrays.fill(operatorOf, Candidate.NOBODY);
    taskCounts = new int[instance.stations()];
    loads = new long[workloads.length][instance.stations()];
    rounds = new int[operators][instance.stations()];
    stops = new int[operators];
    work = new long[operators];
    walks = new long[operators];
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

  /** The number of pairs of stations that share an operator. */
  int walkCount() {
    int pairs = 0;
    for (int count : stops) {
      pairs += count * (count - 1) / 2;
    }
    return pairs;
  }

  long time(int operator) {
    return work[operator] + walks[operator];
  }

  /** The operator's time under another measure of walking. */
  long time(int operator, Walking measure) {
    return work[operator] + measure.of(rounds[operator], stops[operator]);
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
    LongStream people = IntStream.range(0, work.length).mapToLong(this::time);
    LongStream stations = Stream.of(loads).flatMapToLong(Arrays::stream);
    overload = LongStream.concat(people, stations).map(this::excess).sum();
  }

  /** The balance, given each merged task's station. */
  Candidate toCandidate(ContractedInstance line, int[] stationOfTask) {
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

      walks[operator] = walking.of(round, stops[operator]);
    }
    overload += excess(time(operator));
  }

  private long excess(long time) {
    return Math.max(0, time - cycle);
  }
}
