package org.taktline.solver.milp.internal.formulation;

/** A share of a stage's balances that one model can cover. A stage is proven when all are. */
public interface Case {
  /** Builds the model. */
  Formulation formulate(Brief brief);

  /** Whether it is plain without a model that no balance here beats the best one. */
  default boolean isHopeless(Brief brief) {
    return false;
  }
}
