package org.taktline.solver.builtin.general;

import java.util.Set;
import org.taktline.core.Capabilities;
import org.taktline.core.Solver;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;

/** A solver for every feature that the general search has its moves and cost terms for. */
abstract class AnyCombination implements Solver {
  @Override
  public final Capabilities capabilities() {
    return Capabilities.classic()
        .and(
            Capabilities.of(
                Objective.LEAST_COST, Objective.FEWEST_OPERATORS, Objective.EXPECTED_CYCLE))
        .withRestrictions()
        .with(
            Feature.EACH_PRODUCT,
            Feature.SMOOTHING,
            Feature.DIVISION,
            Feature.WORKERS,
            Feature.OPERATORS)
        .with(Feature.NORMAL_TIMES, Feature.SCENARIO_TIMES, Feature.SIX_POINT_TIMES);
  }

  @Override
  public final boolean takesCombination(Set<Feature> combination) {
    return true;
  }
}
