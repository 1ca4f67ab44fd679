package org.taktline.solver.builtin.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.RefusalException;
import org.taktline.core.Settings;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Scale;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workers;
import org.taktline.core.problem.Workload;
import org.taktline.testkit.SolverContract;

class WorkerRulesSolverTest extends SolverContract {
  private static final long NEVER = Workload.NEVER;

  /** Only level 1 can do the first task. Level 2 is a tenth slower, for 70 in place of 100. */
  private static final Problem LINE =
      Problem.builder(
              new Precedence(new int[4][0]),
              new Workload("", new long[][] {{60, 40, 50, 40}, {NEVER, 44, 55, 44}}, new long[0][]),
              Target.leastCost(100))
          .workers(new Workers(new long[] {100, 70}, Scale.ONE))
          .build();

  @Override
  protected String solverId() {
    return "worker-rules";
  }

  private Outcome solve(Map<String, String> options) {
    return Solvers.solve(solver(), LINE, new Settings(60, 1, 0, options), Monitor.NONE);
  }

  @Test
  void onePairOfRulesCanBeChosen() {
    // The two shortest go to level 2 first, which leaves 50 and 60 for a station each.
    Outcome shortestFirst = solve(Map.of("task-rule", "MinTimeMin", "worker-rule", "crit2"));
    assertThat(shortestFirst.best().orElseThrow().stationOfEachTask()).containsExactly(2, 0, 1, 0);
    assertThat(shortestFirst.objective()).isEqualTo(240);
    assertThat(solve(Map.of()).objective()).isEqualTo(170);
  }

  @Test
  void anUnknownRuleIsRefusedWithTheChoices() {
    assertThatThrownBy(() -> solve(Map.of("task-rule", "best")))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("max-pw-min");
  }
}
