package org.taktline.solver.milp.internal.formulation;

import static org.taktline.solver.milp.internal.formulation.RowNames.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.core.support.Limits;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/** The capacity of each station, and the objectives of SALBP-1, -2, -F and -E. */
final class CapacityRows implements RowComponent {
  private final Problem problem;
  private final StageContext context;
  private final Limits limits;
  private final LinearModel model;
  private final AssignmentVariables assignment;
  private final Optional<Sum> objective;
  private Optional<Variable> freeCycle = Optional.empty();

  CapacityRows(Formulation formulation) {
    problem = formulation.problem;
    context = formulation.context;
    limits = formulation.limits;
    model = formulation.model;
    assignment = formulation.assignment;
    boolean fixed = formulation.subproblem.fixed.isPresent();
    // Fixed limits are those of the best objective already.
    objective = fixed ? givenCycle() : ownObjective();
  }

  private Optional<Sum> ownObjective() {
    return switch (problem.target().objective()) {
      case FEWEST_STATIONS -> Optional.of(fewestStations());
      case SHORTEST_CYCLE -> Optional.of(shortestCycle());
      case BEST_EFFICIENCY -> Optional.of(bestEfficiency());
      case FEASIBILITY ->
          givenCycle().or(() -> Optional.of(Sum.of(problem.target().minStations())));
      default -> givenCycle();
    };
  }

  /** The cycle's variable; none if it is that of the limits. */
  Optional<Variable> cycle() {
    return freeCycle;
  }

  @Override
  public Optional<LinearCriterion> criterion(Criterion criterion) {
    return objective.filter(sum -> criterion == Criterion.OBJECTIVE).flatMap(LinearCriterion::of);
  }

  /** {@link WorkerRows} has tighter rows for the stations that have a worker. */
  private void limitLoads(IntFunction<Sum> capacity) {
    for (int station = 0; station < limits.stations(); station++) {
      boolean byLevel = problem.has(Feature.WORKERS) && !problem.isRobot(station);
      for (int index = 0; !byLevel && index < problem.workloads().size(); index++) {
        Sum load = assignment.load(station, problem.workloads().get(index));
        model.atMost(AssignmentVariables.loadName(index, station), load, capacity.apply(station));
      }
    }
  }

  /** The objective is then another component's, if any. */
  private Optional<Sum> givenCycle() {
    limitLoads(station -> Sum.of(limits.cycle()));
    return Optional.empty();
  }

  private Sum shortestCycle() {
    Variable cycle = model.integer("cycle", context.floor(), limits.cycle());
    freeCycle = Optional.of(cycle);
    limitLoads(station -> Sum.of(cycle));
    return Sum.of(cycle);
  }

  /** The stations up to the lower bound are always open; each later one has a variable. */
  private Sum fewestStations() {
    int certain = (int) Math.max(problem.target().minStations(), context.floor());
    List<Variable> open = openStations(certain);
    limitLoads(
        station ->
            station < certain
                ? Sum.of(limits.cycle())
                : new Sum().plus(limits.cycle(), open.get(station - certain)));
    Sum count = Sum.of(certain);
    open.forEach(variable -> count.plus(1, variable));
    return count;
  }

  /**
   * The product of two variables, made linear: each station count m has a cycle variable of its
   * own, which is zero unless the line ends at station m.
   */
  private Sum bestEfficiency() {
    int fewest = problem.target().minStations();
    List<Variable> open = openStations(fewest);
    Variable cycle = model.integer("cycle", 0, limits.cycle());
    long work = Arrays.stream(problem.times()).sum();
    Sum cycles = new Sum();
    Sum capacity = new Sum();
    for (int more = 0; more <= open.size(); more++) {
      int count = fewest + more;
      Sum endsHere = more == 0 ? Sum.of(1) : Sum.of(open.get(more - 1));
      if (more < open.size()) {
        endsHere.plus(-1, open.get(more));
      }
      long longest = Math.min(limits.cycle(), context.ceiling() / count);
      long shortest = -Math.floorDiv(-Math.max(work, context.floor()), count);
      Variable own = model.integer("cycle_on_" + count, 0, longest);
      model.atMost("longest_on_" + count, Sum.of(own), new Sum().plus(longest, endsHere));
      model.atMost("shortest_on_" + count, new Sum().plus(shortest, endsHere), Sum.of(own));
      cycles.plus(1, own);
      capacity.plus(count, own);
    }
    model.equal("one_cycle", Sum.of(cycle), cycles);
    limitLoads(station -> Sum.of(cycle));
    return capacity;
  }

  /**
   * Adds a variable for each station from the given one on, which is 1 if the line reaches that
   * far. A task opens its own station and all that its successors need.
   */
  private List<Variable> openStations(int from) {
    List<Variable> open = new ArrayList<>();
    for (int station = from; station < limits.stations(); station++) {
      Variable variable = model.binary(name("open", station));
      if (station > from) {
        Variable before = open.get(station - from - 1);
        model.atMost(name("in_turn", station), Sum.of(variable), Sum.of(before));
      }
      open.add(variable);
    }
    for (Choice choice : assignment.choices()) {
      int reached = choice.station() + assignment.intervals().tail(choice.task()) - 1;
      if (reached >= from) {
        Variable placed = choice.variable();
        model.atMost("opens_" + placed.name(), Sum.of(placed), Sum.of(open.get(reached - from)));
      }
    }
    return open;
  }
}
