package org.taktline.solver.builtin.general;

import org.taktline.testkit.SolverContract;

class GreedySolverTest extends SolverContract {
  @Override
  protected String solverId() {
    return "greedy";
  }
}
