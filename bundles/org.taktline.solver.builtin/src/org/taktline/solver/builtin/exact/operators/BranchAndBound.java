package org.taktline.solver.builtin.exact.operators;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Criterion;
import org.taktline.core.support.Spread;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.builtin.instance.Walking;

/**
 * Depth-first branch and bound for walking operators. It first staffs the stations that have fixed
 * tasks, then places the other tasks, the longest first, and staffs each station that one of them
 * opens. Operators are alike, so of those without work only the first is tried. A branch ends when
 * the operators and robots have less usable time left than the open work needs.
 */
final class BranchAndBound {
  /** More movable tasks than this leave no hope of a proof, and would need a deep stack. */
  static final int MOST_MOVABLE = 200;

  private static final int NODES_BETWEEN_POLLS = 1 << 10;

  private final OperatorInstance instance;
  private final Run run;
  private final BranchOrder order;
  private final Walking exactWalking;
  private final OperatorTimes times;
  private final int[] stationOf;
  private final boolean[][] groupsAt;
  private final boolean forTies;

  /** The best known values of the operators' three tie-breaks, if they are sought. */
  private double[] evenest = {Double.POSITIVE_INFINITY, 0, 0};

  private int operatorLimit;
  private int hired;
  private long nodesLeft;

  /**
   * Prepares one search.
   *
   * @param forTies whether to seek better tie-breaks at the run's objective, or else a better one
   */
  BranchAndBound(OperatorInstance instance, BranchOrder order, Run run, boolean forTies) {
    this.instance = instance;
    this.order = order;
    this.run = run;
    this.forTies = forTies;
    exactWalking = Walking.exact(instance.rules());
    times = new OperatorTimes(instance, Walking.atLeast(instance.rules()));
    stationOf = instance.earliest().clone();
    groupsAt = new boolean[instance.stations()][instance.line().zoning().groupCount()];
  }

  /** Offers what it finds, and tells whether it has seen all within this many nodes. */
  boolean search(long nodes) {
    nodesLeft = nodes;
    tighten();
    for (int task = 0; task < stationOf.length; task++) {
      if (instance.isFixed(task)) {
        if (clashes(task, stationOf[task])) {
          return true;
        }
        put(task, stationOf[task]);
      }
    }
    staffFixed(0);
    return nodesLeft > 0;
  }

  private void tighten() {
    double wanted = forTies ? run.objective() : run.objective() - 1;
    operatorLimit = instance.operatorsFor(wanted);
    times.setCycle(instance.cycleFor(wanted));
    if (forTies) {
      Score best = Verifier.score(run.problem(), run.best().orElseThrow());
      evenest =
          Stream.of(Criterion.OPERATOR_SPREAD, Criterion.WALKS, Criterion.STATION_SPREAD)
              .mapToDouble(tie -> best.of(run.problem(), tie))
              .toArray();
    }
  }

  private void staffFixed(int index) {
    if (index == order.stations().length) {
      place(0);
    } else if (isPromising(0, order.fixedWorkFrom()[index])) {
      int station = order.stations()[index];
      for (int operator = 0; operator <= hired && operator < operatorLimit; operator++) {
        hire(station, operator);
        staffFixed(index + 1);
        dismiss(station);
      }
    }
  }

  private void place(int index) {
    if (!isPromising(index, 0)) {
      return;
    }
    if (index == order.tasks().length) {
      record();
      return;
    }
    int task = order.tasks()[index];
    int last = order.lastStation(index, stationOf);
    for (int station = order.firstStation(index, stationOf); station <= last; station++) {
      if (nodesLeft > 0
          && instance.line().zoning().allows(task, station)
          && !clashes(task, station)) {
        boolean opens = !times.isBusy(station) && !instance.robots()[station];
        put(task, station);
        if (opens) {
          staffOpened(station, index + 1);
        } else {
          place(index + 1);
        }
        times.remove(task, station);
        mark(task, station, false);
      }
    }
  }

  private void staffOpened(int station, int next) {
    for (int operator = 0; operator <= hired && operator < operatorLimit; operator++) {
      hire(station, operator);
      place(next);
      dismiss(station);
    }
  }

  private void hire(int station, int operator) {
    hired = Math.max(hired, operator + 1);
    times.staff(station, operator);
  }

  private void dismiss(int station) {
    int operator = times.operatorOf(station);
    times.staff(station, Candidate.NOBODY);
    hired -= times.stops(operator) == 0 ? 1 : 0;
  }

  /** Counts the node, and tells whether the tasks from this one on may still fit. */
  private boolean isPromising(int index, long unstaffedWork) {
    if (--nodesLeft % NODES_BETWEEN_POLLS == 0 && isOver()) {
      nodesLeft = 0;
    }
    if (nodesLeft <= 0 || times.overload() > 0 || hired > operatorLimit) {
      return false;
    }
    if (evenest[0] == 0 && times.walkCount() > evenest[1]) {
      return false;
    }
    long needed = unstaffedWork + order.workFrom()[index];
    long shortest = unstaffedWork > 0 ? 0 : order.shortest();
    long room = 0;
    for (int operator = 0; operator < operatorLimit && room < needed; operator++) {
      room += usable(times.time(operator), shortest);
    }
    if (room < unstaffedWork + order.manualWorkFrom()[index]) {
      return false;
    }
    for (int station = 0; station < instance.stations() && room < needed; station++) {
      room += instance.robots()[station] ? usable(times.load(station), shortest) : 0;
    }
    return room >= needed;
  }

  private boolean isOver() {
    return run.shouldStop() || !forTies && run.isObjectiveProven();
  }

  private long usable(long taken, long shortestTask) {
    long room = times.cycle() - taken;
    return room < shortestTask ? 0 : room;
  }

  /** So far the walking was only bounded from below. */
  private void record() {
    for (int operator = 0; operator < hired; operator++) {
      if (times.stops(operator) > Walking.QUICK_TOUR && isOver()) {
        nodesLeft = 0;
      }
      if (nodesLeft == 0 || times.time(operator, exactWalking) > times.cycle()) {
        return;
      }
    }
    IntToDoubleFunction time = who -> times.stops(who) > 0 ? times.time(who, exactWalking) : -1;
    IntToDoubleFunction load = station -> instance.robots()[station] ? -1 : times.load(station);
    double[] ties = {
      Spread.largest(hired, time), times.walkCount(), Spread.total(instance.stations(), load)
    };
    if (Arrays.compare(ties, evenest) < 0) {
      run.offer(times.toCandidate(instance.line(), stationOf));
      tighten();
    }
  }

  private void put(int task, int station) {
    stationOf[task] = station;
    times.add(task, station);
    mark(task, station, true);
  }

  private void mark(int task, int station, boolean present) {
    for (int group : instance.line().zoning().apartGroups(task)) {
      groupsAt[station][group] = present;
    }
  }

  private boolean clashes(int task, int station) {
    for (int group : instance.line().zoning().apartGroups(task)) {
      if (groupsAt[station][group]) {
        return true;
      }
    }
    return false;
  }
}
