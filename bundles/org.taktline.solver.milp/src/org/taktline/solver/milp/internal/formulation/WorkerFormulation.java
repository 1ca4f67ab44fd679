package org.taktline.solver.milp.internal.formulation;

import static org.taktline.solver.milp.internal.formulation.Names.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Loads;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/**
 * The cheapest workers for a cycle time (ALBHW), in one of two forms.
 *
 * <p>{@link Form#MCM} has one variable for each task and station, and switches each level's
 * capacity row off by a large constant. {@link Form#LEVELS} has one for each level too, which needs
 * no such constant, so its linear relaxation prices every task at the cheapest level for it.
 */
public final class WorkerFormulation extends Formulation {
  /** The ways to write the model. */
  public enum Form {
    /** The tighter model. */
    LEVELS,
    /** The MCM model (1)-(10), with the precedence rows that all formulations share. */
    MCM
  }

  private final Form form;
  private final long[] costs;

  /** By station and level: whether such a worker is there. */
  private final List<Variable[]> staff = new ArrayList<>();

  /** Builds the model. */
  public WorkerFormulation(Brief brief, Form form) {
    this(brief, form, frameOf(brief));
  }

  private WorkerFormulation(Brief brief, Form form, Frame frame) {
    super(brief, frame, new Windows(brief.problem(), frame), form == Form.LEVELS);
    this.form = form;
    costs = problem.workers().orElseThrow().costs();
    Sum total = new Sum();
    int settled = problem.restrictions().settledFrom();
    for (int station = 0; station < frame.stations(); station++) {
      staff.add(new Variable[costs.length]);
      for (int level = 0; level < costs.length; level++) {
        staff.get(station)[level] = model.binary(name("worker", station, level));
        total.plus(costs[level], staff.get(station)[level]);
      }
      model.atMost(name("one_worker", station), staffed(station), Sum.of(1));
      if (station > settled) {
        model.atMost(name("in_turn", station), staffed(station), staffed(station - 1));
      }
      if (form == Form.LEVELS) {
        addLevelRows(station);
      } else {
        addMcmRows(station);
      }
    }
    minimise(stage -> new Criterion(total));
  }

  /** The budget pays for only so many of the cheapest workers. Pins may leave stations empty. */
  private static Frame frameOf(Brief brief) {
    Problem problem = brief.problem();
    long cheapest = Arrays.stream(problem.workers().orElseThrow().costs()).min().orElse(0);
    Frame frame = Frame.of(problem);
    return cheapest == 0 || brief.ceiling() == Brief.NO_CEILING
        ? frame
        : frame.withStationsUpTo(brief.ceiling() / cheapest + problem.restrictions().settledFrom());
  }

  /** Allows no more workers of each level than given. */
  public void limitHeadCounts(int[] mostOfLevel) {
    for (int level = 0; level < costs.length; level++) {
      Sum heads = new Sum();
      for (Variable[] station : staff) {
        heads.plus(1, station[level]);
      }
      model.atMost(name("heads", level), heads, Sum.of(mostOfLevel[level]));
    }
  }

  private Sum staffed(int station) {
    Sum workers = new Sum();
    Arrays.stream(staff.get(station)).forEach(worker -> workers.plus(1, worker));
    return workers;
  }

  private void addLevelRows(int station) {
    for (int level = 0; level < costs.length; level++) {
      int own = level;
      Variable worker = staff.get(station)[level];
      List<Choice> choices =
          assignment.choicesAt(station).stream().filter(choice -> choice.level() == own).toList();
      for (int index = 0; index < problem.workloads().size(); index++) {
        Workload workload = problem.workloads().get(index);
        Sum load = Assignment.sum(choices, choice -> choice.time(workload));
        model.atMost(loadName(index, station, level), load, new Sum().plus(frame.cycle(), worker));
      }
      for (Choice choice : choices) {
        Variable placed = choice.variable();
        model.atMost("staffs_" + placed.name(), Sum.of(placed), Sum.of(worker));
      }
    }
  }

  private void addMcmRows(int station) {
    List<Choice> choices = assignment.choicesAt(station);
    Sum room = new Sum().plus(choices.size(), staffed(station));
    model.atMost(name("staffed", station), Assignment.count(choices), room);
    for (int level = 0; level < costs.length; level++) {
      Variable worker = staff.get(station)[level];
      List<Choice> doable = new ArrayList<>();
      for (Choice choice : choices) {
        if (assignment.fits(choice.task(), Piece.WHOLE, level)) {
          doable.add(choice);
        } else {
          Sum both = Sum.of(choice.variable()).plus(1, worker);
          model.atMost(name("skill", choice.task(), station, level), both, Sum.of(1));
        }
      }
      for (int index = 0; index < problem.workloads().size(); index++) {
        long[] times = problem.workloads().get(index).levelTimes()[level];
        long all = doable.stream().mapToLong(choice -> times[choice.task()]).sum();
        long excess = Math.max(0, all - frame.cycle());
        model.atMost(
            loadName(index, station, level),
            Assignment.sum(doable, choice -> times[choice.task()]),
            Sum.of(frame.cycle() + excess).plus(-excess, worker));
      }
    }
  }

  @Override
  public Candidate decode(long[] values) {
    return super.decode(values)
        .withWorkers(staff.stream().mapToInt(levels -> chosen(levels, values)).toArray());
  }

  @Override
  public void hint(Candidate balance) {
    super.hint(balance);
    Loads loads = new Loads(problem, balance);
    for (int station = 0; station < staff.size(); station++) {
      boolean busy = station < loads.stationCount() && loads.isBusy(station);
      hintChoice(staff.get(station), busy ? balance.worker(station) : Candidate.NOBODY);
    }
  }

  @Override
  boolean isStaffedFor(Choice choice, Candidate balance) {
    return form == Form.MCM || balance.worker(choice.station()) == choice.level();
  }
}
