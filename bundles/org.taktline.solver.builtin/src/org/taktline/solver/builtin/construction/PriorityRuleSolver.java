package org.taktline.solver.builtin.construction;

import java.util.Map;
import org.taktline.core.Settings;
import org.taktline.solver.builtin.instance.ContractedInstance;

/** The ranked positional weight method of Helgeson and Birnie (1961), or another rule. */
public final class PriorityRuleSolver extends ConstructionSolver {
  private static final String RULE = "rule";

  @Override
  public Map<String, String> options() {
    return Map.of(RULE, "The priority rule, by default the first of: " + PriorityRule.labels());
  }

  @Override
  Construction construction(ContractedInstance line, Settings settings) {
    return Construction.byRule(
        line,
        settings.option(RULE).map(PriorityRule::named).orElse(PriorityRule.POSITIONAL_WEIGHT));
  }
}
