package org.taktline.solver.milp;

class CpSatContractTest extends BackendContract {
  @Override
  protected String solverId() {
    return "cpsat";
  }

  @Override
  protected boolean isExact() {
    return true;
  }
}
