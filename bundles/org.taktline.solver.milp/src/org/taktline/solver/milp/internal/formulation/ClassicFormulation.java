package org.taktline.solver.milp.internal.formulation;

import static org.taktline.solver.milp.internal.formulation.Names.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.taktline.core.problem.Target;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/**
 * The four classic goals, SALBP-1, -2, -F and -E, on whole or divided tasks. With division, the
 * later stages are the least penalty and then the fewest divided tasks.
 */
final class ClassicFormulation extends Formulation {
  ClassicFormulation(Brief brief) {
    super(brief, frameOf(brief));
    Sum objective =
        switch (problem.target().objective()) {
          case FEWEST_STATIONS -> fewestStations();
          case SHORTEST_CYCLE -> shortestCycle();
          case BEST_EFFICIENCY -> bestEfficiency();
          default -> anyBalance();
        };
    minimise(stage -> new Criterion(stage == 0 ? objective : stage == 1 ? penalty() : divided()));
  }

  private static Frame frameOf(Brief brief) {
    Frame frame = Frame.of(brief.problem());
    Target target = brief.problem().target();
    return switch (target.objective()) {
      case FEWEST_STATIONS -> frame.withStationsUpTo(brief.ceiling());
      case SHORTEST_CYCLE -> frame.withCycleUpTo(brief.ceiling());
      case BEST_EFFICIENCY -> frame.withCycleUpTo(brief.ceiling() / target.minStations());
      default -> frame;
    };
  }

  private Sum anyBalance() {
    limitLoads(station -> Sum.of(frame.cycle()));
    return Sum.of(problem.target().minStations());
  }

  private Sum shortestCycle() {
    Variable cycle = model.integer("cycle", brief.floor(), frame.cycle());
    limitLoads(station -> Sum.of(cycle));
    return Sum.of(cycle);
  }

  /** The stations up to the lower bound are always open; each later one has a variable. */
  private Sum fewestStations() {
    int certain = (int) Math.max(problem.target().minStations(), brief.floor());
    List<Variable> open = openStations(certain);
    limitLoads(
        station ->
            station < certain
                ? Sum.of(frame.cycle())
                : new Sum().plus(frame.cycle(), open.get(station - certain)));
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
    Variable cycle = model.integer("cycle", 0, frame.cycle());
    long work = Arrays.stream(problem.times()).sum();
    Sum cycles = new Sum();
    Sum capacity = new Sum();
    for (int more = 0; more <= open.size(); more++) {
      int count = fewest + more;
      Sum endsHere = more == 0 ? Sum.of(1) : Sum.of(open.get(more - 1));
      if (more < open.size()) {
        endsHere.plus(-1, open.get(more));
      }
      long longest = Math.min(frame.cycle(), brief.ceiling() / count);
      long shortest = -Math.floorDiv(-Math.max(work, brief.floor()), count);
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
    for (int station = from; station < frame.stations(); station++) {
      Variable variable = model.binary(name("open", station));
      if (station > from) {
        Variable before = open.get(station - from - 1);
        model.atMost(name("in_turn", station), Sum.of(variable), Sum.of(before));
      }
      open.add(variable);
    }
    for (Choice choice : assignment.choices()) {
      int reached = choice.station() + assignment.windows().tail(choice.task()) - 1;
      if (reached >= from) {
        Variable placed = choice.variable();
        model.atMost("opens_" + placed.name(), Sum.of(placed), Sum.of(open.get(reached - from)));
      }
    }
    return open;
  }

  private Sum penalty() {
    long[][] penalties = problem.division().orElseThrow().penalties();
    return Assignment.sum(
        assignment.choices(),
        choice -> choice.isWhole() ? 0 : penalties[choice.task()][choice.part()]);
  }

  private Sum divided() {
    Sum divided = new Sum();
    for (int task = 0; task < problem.taskCount(); task++) {
      if (Assignment.partCount(problem, task) > 0) {
        Sum whole = Assignment.sum(assignment.choicesOf(task), choice -> choice.isWhole() ? 1 : 0);
        divided.plus(1).plus(-1, whole);
      }
    }
    return divided;
  }
}
