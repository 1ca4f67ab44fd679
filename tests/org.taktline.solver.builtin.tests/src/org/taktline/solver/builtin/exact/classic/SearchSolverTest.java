package org.taktline.solver.builtin.exact.classic;

import org.taktline.testkit.SolverContract;

class SearchSolverTest extends SolverContract {
  @Override
  protected String solverId() {
    return "search";
  }

  @Override
  protected boolean isExact() {
    return true;
  }
}
