package org.taktline.solver.milp;

import org.taktline.core.SolverEntry;
import org.taktline.testkit.SolverContract;

class CpSatContractTest extends SolverContract {
  @Override
  protected SolverEntry solver() {
    Installed.backend(solverId());
    return super.solver();
  }

  @Override
  protected String solverId() {
    return "cpsat";
  }

  @Override
  protected boolean isExact() {
    return true;
  }

  @Override
  protected int problemsOfEachKind() {
    return 5;
  }
}
