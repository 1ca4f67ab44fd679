package org.taktline.lpsolve.internal;

import java.util.Optional;
import lpsolve.LpSolve;
import lpsolve.LpSolveException;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.MilpBackend;
import org.taktline.solver.milp.MilpOutcome;
import org.taktline.solver.milp.MilpRun;

/** Solves linear models with lp_solve 5.5, through its Java wrapper. */
public final class LpSolveBackend implements MilpBackend {
  @Override
  public Optional<String> whyUnavailable() {
    return NativeHalf.WHY_MISSING;
  }

  @Override
  public int maxModelSize() {
    return 400_000;
  }

  @Override
  public MilpOutcome solve(LinearModel model, MilpRun run) {
    try {
      LpSolve lp = LpSolve.makeLp(0, model.variables().size());
      try {
        return new LpSolveCall(lp, model, run).solve();
      } finally {
        lp.deleteLp();
      }
    } catch (LpSolveException e) {
      throw new IllegalStateException("lp_solve refused the model: " + e.getMessage(), e);
    }
  }
}
