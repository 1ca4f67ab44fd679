package org.taktline.solver.milp.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;
import org.taktline.core.support.Limits;

/**
 * The earliest and latest station of each task, after Patterson and Albracht (1975): the work that
 * must come before a task fills so many stations, and so does the work after it. Station
 * restrictions narrow the intervals further, and pass along the arcs.
 */
final class AssignmentIntervals {
  /** The most tasks for which all predecessors are added up, which takes quadratic time. */
  private static final int CLOSURE_LIMIT = 4000;

  private final int[] earliest;
  private final int[] latest;
  private final int[] tail;

  /** The intervals that hold whichever parts and workers are chosen. */
  AssignmentIntervals(Problem problem, Limits limits) {
    List<long[]> times = leastTimes(problem, limits.cycle());
    int count = problem.taskCount();
    int[] head = stationsFilled(problem, limits, times, true);
    tail = stationsFilled(problem, limits, times, false);
    earliest = new int[count];
    latest = new int[count];
    for (int task = 0; task < count; task++) {
      int from = head[task] - 1;
      for (int earlier : problem.precedence().predecessors(task)) {
        from = Math.max(from, earliest[earlier]);
      }
      int allowed = problem.restrictions().stations(task).next(from);
      earliest[task] = allowed < 0 ? limits.stations() : allowed;
    }
    for (int task = count - 1; task >= 0; task--) {
      int to = limits.stations() - tail[task];
      for (int later : problem.precedence().successors(task)) {
        to = Math.min(to, latest[later]);
      }
      latest[task] = to < 0 ? -1 : problem.restrictions().stations(task).previous(to);
    }
  }

  int earliest(int task) {
    return earliest[task];
  }

  int latest(int task) {
    return latest[task];
  }

  /** The fewest stations from the task's own to the end of the line. */
  int tail(int task) {
    return tail[task];
  }

  private static List<long[]> leastTimes(Problem problem, long cycle) {
    if (problem.uncertainty().isPresent()) {
      return List.of(RecourseRows.meanTimes(problem));
    }
    // A divided task may outlast the cycle, and only its parts' mean times are sure to add up to
    // it.
    boolean divided = problem.division().isPresent();
    List<long[]> least = new ArrayList<>();
    for (Workload workload : divided ? problem.workloads().subList(0, 1) : problem.workloads()) {
      long longest = divided ? Problem.TICK_LIMIT : cycle;
      least.add(
          Arrays.stream(workload.quickestTimes()).map(time -> Math.min(time, longest)).toArray());
    }
    return least;
  }

  /** For each task, the stations that it fills with all that comes before it, or after it. */
  private static int[] stationsFilled(
      Problem problem, Limits limits, List<long[]> times, boolean before) {
    int count = problem.taskCount();
    int[] filled = new int[count];
    Arrays.fill(filled, 1);
    if (count > CLOSURE_LIMIT || limits.cycle() <= 0) {
      return filled;
    }
    BitSet[] closure = new BitSet[count];
    for (int step = 0; step < count; step++) {
      int task = before ? step : count - 1 - step;
      Precedence graph = problem.precedence();
      BitSet others = new BitSet();
      for (int next : before ? graph.predecessors(task) : graph.successors(task)) {
        others.or(closure[next]);
        others.set(next);
      }
      closure[task] = others;
      // A single part of a task may be all that lies on this side of its station.
      boolean whole = problem.partCount(task) == 0;
      for (long[] time : times) {
        long work =
            others.stream().mapToLong(other -> time[other]).sum() + (whole ? time[task] : 0);
        long stations = -Math.floorDiv(-work, limits.cycle());
        filled[task] = (int) Math.max(filled[task], Math.min(stations, limits.stations() + 1L));
      }
    }
    return filled;
  }
}
