package org.taktline.solver.milp;

import org.taktline.core.SolverEntry;
import org.taktline.testkit.SolverContract;

/** The solver contract, on a few problems of each kind, where the back end can run. */
abstract class BackendContract extends SolverContract {
  @Override
  protected SolverEntry solver() {
    Installed.backend(solverId());
    return super.solver();
  }

  @Override
  protected int problemsOfEachKind() {
    return 5;
  }
}
