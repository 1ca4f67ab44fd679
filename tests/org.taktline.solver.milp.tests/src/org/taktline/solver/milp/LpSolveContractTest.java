package org.taktline.solver.milp;

/** lp_solve withholds its proofs on large ticks, so {@link FormulationsTest} asks for them. */
class LpSolveContractTest extends BackendContract {
  @Override
  protected String solverId() {
    return "lpsolve";
  }
}
