package org.taktline.solver.milp;

import org.taktline.core.SolverEntry;
import org.taktline.testkit.SolverContract;

/** lp_solve withholds its proofs on large ticks, so {@link FormulationsTest} asks for them. */
class LpSolveContractTest extends SolverContract {
  @Override
  protected SolverEntry solver() {
    Installed.backend(solverId());
    return super.solver();
  }

  @Override
  protected String solverId() {
    return "lpsolve";
  }

  @Override
  protected int problemsOfEachKind() {
    return 5;
  }
}
