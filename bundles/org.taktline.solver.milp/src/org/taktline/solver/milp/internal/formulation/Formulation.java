package org.taktline.solver.milp.internal.formulation;

import static org.taktline.solver.milp.internal.formulation.Names.name;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.ModelTooLargeException;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/**
 * A linear model for one {@link Brief}, and the translation between its solutions and balances.
 * Whenever a balance that the brief asks for exists, the model has a solution that is as good.
 */
public abstract class Formulation {
  /** The {@link #tolerance} of an objective that is not a whole number. */
  static final double REAL_TOLERANCE = 1e-9;

  final Brief brief;
  final Problem problem;
  final Frame frame;
  final LinearModel model;
  final Assignment assignment;
  private long divisor = 1;

  Formulation(Brief brief, Frame frame) {
    this(brief, frame, new Windows(brief.problem(), frame), false);
  }

  Formulation(Brief brief, Frame frame, Windows windows, boolean perLevel) {
    this.brief = brief;
    this.problem = brief.problem();
    this.frame = frame;
    this.model = brief.blank().get();
    this.assignment = new Assignment(model, problem, frame, windows, perLevel);
  }

  /** The model. */
  public final LinearModel model() {
    return model;
  }

  /** The balance that a solution stands for. */
  public Candidate decode(long[] values) {
    return Candidate.of(
        assignment.choices().stream()
            .filter(choice -> values[choice.variable().index()] == 1)
            .map(Choice::piece)
            .toList());
  }

  /** Adds hints that lead to a balance. */
  public void hint(Candidate balance) {
    Set<Piece> pieces = new HashSet<>(balance.pieces());
    for (Choice choice : assignment.choices()) {
      boolean taken = pieces.contains(choice.piece()) && isStaffedFor(choice, balance);
      model.hint(choice.variable(), taken ? 1 : 0);
    }
  }

  /** The value in the brief's criterion that a value of the model's objective stands for. */
  public final double value(double objective) {
    return objective / divisor;
  }

  /** The share by which rounding can set {@link #value} apart from the balance's score. */
  public double tolerance() {
    return 0;
  }

  /** Whether the model is known to have a solution, so that "infeasible" would be a fault. */
  public boolean admitsBest() {
    return brief.best().isPresent() && !brief.strict();
  }

  /**
   * Learns from a solution that the model rates better than it is, so that the next model for the
   * same case rates it correctly.
   *
   * @return whether there was anything to learn
   */
  public boolean refine(long[] values) {
    return false;
  }

  boolean isStaffedFor(Choice choice, Candidate balance) {
    return true;
  }

  /** The index of the variable that is 1 in a solution, or {@link Candidate#NOBODY}. */
  static int chosen(Variable[] options, long[] values) {
    return IntStream.range(0, options.length)
        .filter(index -> values[options[index].index()] == 1)
        .findFirst()
        .orElse(Candidate.NOBODY);
  }

  /** Hints that of these variables only the one with this index is 1. */
  final void hintChoice(Variable[] options, int chosen) {
    for (int index = 0; index < options.length; index++) {
      model.hint(options[index], index == chosen ? 1 : 0);
    }
  }

  /** Keeps every workload of every station within a capacity. */
  final void limitLoads(IntFunction<Sum> capacity) {
    for (int station = 0; station < frame.stations(); station++) {
      for (int index = 0; index < problem.workloads().size(); index++) {
        Sum load = assignment.load(station, problem.workloads().get(index));
        model.atMost(loadName(index, station), load, capacity.apply(station));
      }
    }
  }

  /** The name of a capacity row: {@code load_3}, or {@code load_3_product_2}. */
  static String loadName(int workload, int... indices) {
    return name("load", indices) + (workload == 0 ? "" : "_product_" + workload);
  }

  /** Minimises the brief's criterion, and holds it and those before it under their ceilings. */
  final void minimise(IntFunction<Criterion> criteria) {
    for (int index = 0; index <= brief.stage(); index++) {
      Criterion criterion = criteria.apply(index);
      long ceiling = brief.ceiling(index, criterion.divisor());
      if (ceiling == Brief.NO_CEILING && brief.best().isPresent()) {
        throw new ModelTooLargeException(
            "the linear model needs an objective of more than 15 digits");
      }
      if (index == brief.stage()) {
        divisor = criterion.divisor();
        minimiseOneVariable(criterion.sum(), ceiling);
      } else {
        model.atMost(name("ceiling", index), criterion.sum(), Sum.of(ceiling));
      }
    }
  }

  /** One whole variable carries the cost, so any solver sees that it falls in steps of one. */
  private void minimiseOneVariable(Sum sum, long ceiling) {
    long most = sum.constant();
    for (int term = 0; term < sum.size(); term++) {
      Variable variable = model.variables().get(sum.variable(term));
      long extreme = sum.coefficient(term) > 0 ? variable.upper() : variable.lower();
      most = Math.addExact(most, Math.multiplyExact(sum.coefficient(term), extreme));
    }
    Variable objective = model.integer("objective", 0, Math.min(most, ceiling));
    model.equal("objective_is", Sum.of(objective), sum);
    model.addCost(1, objective);
  }
}
