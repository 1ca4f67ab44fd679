package com.example.balancing;

import org.taktline.testkit.SolverContract;

/** Inherits the tests of valid balances, honest bounds, the time limit and cancelling. */
class ComsoalTest extends SolverContract {
  @Override
  protected String solverId() {
    return "comsoal";
  }
}
