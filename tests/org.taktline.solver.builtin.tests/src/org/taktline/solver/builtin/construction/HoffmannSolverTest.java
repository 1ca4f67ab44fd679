package org.taktline.solver.builtin.construction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.testkit.SolverContract;

class HoffmannSolverTest extends SolverContract {
  @Override
  protected String solverId() {
    return "hoffmann";
  }

  @Test
  void fillsTheStationsThatAPriorityRuleLeavesOpen() {
    Problem problem =
        Problem.builder(
                new Precedence(new int[6][0]),
                Workload.of(5, 4, 3, 3, 3, 2),
                Target.fewestStations(10))
            .build();
    assertThat(stations("rpw", problem)).isEqualTo(3);
    assertThat(stations("hoffmann", problem)).isEqualTo(2);
  }

  private static double stations(String solver, Problem problem) {
    Run run = Run.start(problem, Settings.within(60));
    run.delegate(solver);
    return run.objective();
  }
}
