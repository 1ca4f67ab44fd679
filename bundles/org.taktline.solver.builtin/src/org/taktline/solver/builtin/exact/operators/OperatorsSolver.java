package org.taktline.solver.builtin.exact.operators;

import java.util.Optional;
import java.util.OptionalLong;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;

/** Balances a line and shares its stations among operators who walk between them. */
public final class OperatorsSolver implements Solver {
  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Objective.SHORTEST_CYCLE, Objective.FEWEST_OPERATORS)
        .withRestrictions()
        .with(Feature.OPERATORS, Feature.EACH_PRODUCT);
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return problem.has(Feature.OPERATORS)
        ? Optional.empty()
        : Optional.of("the line has no walking operators");
  }

  @Override
  public void solve(Problem problem, Run run) {
    Optional<OperatorInstance> instance = OperatorInstance.of(problem);
    OptionalLong bound =
        instance.isPresent() ? new WorkBound(instance.get()).objective() : OptionalLong.empty();
    if (bound.isEmpty()) {
      run.proveInfeasible();
      return;
    }
    run.raiseBound(bound.getAsLong());
    new OperatorSearch(instance.get(), run).solve();
  }
}
