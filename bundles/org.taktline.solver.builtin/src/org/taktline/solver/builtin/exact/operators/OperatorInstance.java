package org.taktline.solver.builtin.exact.operators;

import java.util.Optional;
import java.util.stream.IntStream;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Workload;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.StationIntervals;

/**
 * A problem with operators, in merged tasks. Callers must not change the arrays.
 *
 * @param problem the problem
 * @param line its merged tasks
 * @param rules its operators
 * @param robots whether each station is a robot
 * @param earliest each task's first possible station
 * @param latest each task's last possible station
 */
record OperatorInstance(
    Problem problem,
    ContractedInstance line,
    Operators rules,
    boolean[] robots,
    int[] earliest,
    int[] latest) {

  /** None if the pins, precedences and together groups contradict each other. */
  static Optional<OperatorInstance> of(Problem problem) {
    ContractedInstance line = ContractedInstance.of(problem);
    Operators rules = problem.operators().orElseThrow();
    int stations = problem.target().maxStations();
    boolean[] robots = new boolean[stations];
    IntStream.range(0, stations).forEach(station -> robots[station] = problem.isRobot(station));
    int[] latest = StationIntervals.latest(line, stations);
    return StationIntervals.earliest(line, stations)
        .map(earliest -> new OperatorInstance(problem, line, rules, robots, earliest, latest));
  }

  int stations() {
    return robots.length;
  }

  int mannedStations() {
    return (int) IntStream.range(0, stations()).filter(station -> !robots[station]).count();
  }

  /** The most operators that can have work. */
  int mostOperators() {
    return Math.min(rules.limit(), mannedStations());
  }

  boolean seeksFewest() {
    return problem.target().objective() == Objective.FEWEST_OPERATORS;
  }

  /** The operators that a balance may use if its objective is to be at most this. */
  int operatorsFor(double objective) {
    return seeksFewest() ? (int) Math.min(mostOperators(), objective) : mostOperators();
  }

  /** The cycle that a balance must keep if its objective is to be at most this. */
  long cycleFor(double objective) {
    long given = Math.min(problem.target().cycle(), Workload.NEVER);
    return seeksFewest() ? given : Math.min(given, (long) objective);
  }

  /** Whether the task has only one possible station. */
  boolean isFixed(int task) {
    return earliest[task] == latest[task];
  }

  int[] movableTasks() {
    return IntStream.range(0, line.size()).filter(task -> !isFixed(task)).toArray();
  }

  /** Whether no robot can take the task. */
  boolean isManual(int task) {
    return possibleStations(task).intersection(rules.robots()).isEmpty();
  }

  StationSet possibleStations(int task) {
    return line.zoning()
        .stations(task)
        .intersection(StationSet.range(earliest[task], latest[task]));
  }

  /** The time of the fixed tasks, by station. */
  long[] fixedLoads() {
    long[] loads = new long[stations()];
    for (int task = 0; task < line.size(); task++) {
      loads[earliest[task]] += isFixed(task) ? line.times()[task] : 0;
    }
    return loads;
  }

  /** The stations that need an operator in every balance, rising. */
  int[] alwaysManned() {
    return IntStream.range(0, line.size())
        .filter(task -> isFixed(task) && !robots[earliest[task]])
        .map(task -> earliest[task])
        .distinct()
        .sorted()
        .toArray();
  }
}
