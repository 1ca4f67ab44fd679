package org.taktline.cpsat.internal;

import com.google.ortools.sat.CpObjectiveProto;
import java.util.Map;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.Variable;

/**
 * A model's objective in the whole numbers that CP-SAT needs. Whole costs stay as they are. Others
 * are scaled by a power of two until the objective's range fills 60 bits, and rounded.
 */
final class WholeObjective {
  private static final int BITS = 60;
  private static final double EXACT_DOUBLES = 0x1p52;

  /** Below this share of the objective, rounding is no worse than any floating-point solver's. */
  private static final double NEGLIGIBLE = 1e-10;

  private final LinearModel model;
  private final double scale;

  WholeObjective(LinearModel model) {
    this.model = model;
    double range = 0;
    boolean whole = true;
    for (Map.Entry<Integer, Double> cost : model.costs().entrySet()) {
      range += Math.abs(cost.getValue()) * Math.max(1, reach(cost.getKey()));
      whole &= cost.getValue() == Math.rint(cost.getValue());
    }
    this.scale =
        whole && range < EXACT_DOUBLES ? 1 : Math.scalb(1.0, BITS - 1 - Math.getExponent(range));
  }

  CpObjectiveProto.Builder toProto() {
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    model.costs().forEach((i, cost) -> objective.addVars(i).addCoeffs(Math.round(cost * scale)));
    return objective;
  }

  /** Turns a bound on the scaled objective into one on the model's. */
  double bound(double scaledBound) {
    return scaledBound / scale - roundingError();
  }

  /** Tells whether an optimum of the scaled objective is one of the model's. */
  boolean isFaithfulAt(double scaledOptimum) {
    return roundingError() <= NEGLIGIBLE * Math.abs(scaledOptimum / scale);
  }

  private double roundingError() {
    double error = 0;
    for (Map.Entry<Integer, Double> cost : model.costs().entrySet()) {
      double scaled = cost.getValue() * scale;
      error += Math.abs(scaled - Math.round(scaled)) * reach(cost.getKey());
    }
    return error / scale;
  }

  private long reach(int index) {
    Variable variable = model.variables().get(index);
    return Math.max(Math.abs(variable.lower()), Math.abs(variable.upper()));
  }
}
