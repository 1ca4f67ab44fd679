package org.taktline.lpsolve.internal;

import java.util.Arrays;
import java.util.Map;
import lpsolve.LpSolve;
import lpsolve.LpSolveException;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.MilpOutcome;
import org.taktline.solver.milp.MilpRun;
import org.taktline.solver.milp.Row;
import org.taktline.solver.milp.Variable;

/** One solve on a fresh lp_solve model, with the precautions that keep its proofs true. */
final class LpSolveCall {
  /** Beyond this, lp_solve's tolerances of about 1e-7 blur a difference of one. */
  private static final long LARGEST_TRUSTED_NUMBER = 2_000_000;

  private final LpSolve lp;
  private final LinearModel model;
  private final MilpRun run;
  private boolean aborted;

  LpSolveCall(LpSolve lp, LinearModel model, MilpRun run) {
    this.lp = lp;
    this.model = model;
    this.run = run;
  }

  MilpOutcome solve() throws LpSolveException {
    lp.setVerbose(0);
    load();
    // The default depth limit cuts branches off and still reports an optimum.
    lp.setBbDepthlimit(0);
    if (!hasWholeObjective()) {
      // lp_solve prunes by a guess of the objective's least step, which is wrong for real
      // variables.
      // Any solution limit but 1 turns the guess off.
      lp.setSolutionlimit(2);
    }
    lp.putAbortfunc((source, handle) -> shouldAbort(), null);
    lp.putMsgfunc(
        (source, handle, message) -> reportSolution(),
        null,
        LpSolve.MSG_MILPFEASIBLE | LpSolve.MSG_MILPBETTER);
    int code = lp.solve();
    if (code == LpSolve.OPTIMAL || code == LpSolve.SUBOPTIMAL) {
      reportSolution();
    }
    if (aborted || model.largestNumber() > LARGEST_TRUSTED_NUMBER) {
      return MilpOutcome.UNDECIDED;
    }
    return switch (code) {
      case LpSolve.OPTIMAL -> MilpOutcome.OPTIMAL;
      case LpSolve.INFEASIBLE -> MilpOutcome.INFEASIBLE;
      default -> MilpOutcome.UNDECIDED;
    };
  }

  /** After a single "yes", lp_solve may drop a branch, carry on, and report a false optimum. */
  private boolean shouldAbort() {
    aborted = aborted || run.shouldStop();
    return aborted;
  }

  private void reportSolution() throws LpSolveException {
    run.solution(Arrays.stream(lp.getPtrVariables()).mapToLong(Math::round).toArray());
  }

  private boolean hasWholeObjective() {
    return model.costs().entrySet().stream()
        .allMatch(
            cost ->
                model.variables().get(cost.getKey()).integer()
                    && cost.getValue() == Math.rint(cost.getValue())
                    && Math.abs(cost.getValue()) <= LARGEST_TRUSTED_NUMBER);
  }

  /** Columns count from 1. In row mode the objective comes first, and only rows may follow. */
  private void load() throws LpSolveException {
    Map<Integer, Double> costs = model.costs();
    lp.setAddRowmode(true);
    lp.setObjFnex(
        costs.size(),
        costs.values().stream().mapToDouble(Double::doubleValue).toArray(),
        costs.keySet().stream().mapToInt(index -> index + 1).toArray());
    for (Row row : model.rows()) {
      add(row);
    }
    lp.setAddRowmode(false);
    for (Variable variable : model.variables()) {
      lp.setBounds(variable.index() + 1, variable.lower(), variable.upper());
      lp.setInt(variable.index() + 1, variable.integer());
    }
  }

  private void add(Row row) throws LpSolveException {
    double[] coefficients = new double[row.size()];
    int[] columns = new int[row.size()];
    for (int term = 0; term < row.size(); term++) {
      coefficients[term] = row.coefficient(term);
      columns[term] = row.variable(term) + 1;
    }
    int relation = row.isEquation() ? LpSolve.EQ : LpSolve.LE;
    lp.addConstraintex(row.size(), coefficients, columns, relation, row.limit());
  }
}
