package org.taktline.solver.builtin.exact.workers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.problem.Problem;
import org.taktline.solver.builtin.instance.LevelInstance;
import org.taktline.testkit.Oracle;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;
import org.taktline.testkit.SolverContract;

class WorkersSolverTest extends SolverContract {
  @Override
  protected String solverId() {
    return "workers";
  }

  @Override
  protected boolean isExact() {
    return true;
  }

  @Override
  protected int problemsOfEachKind() {
    return 200;
  }

  /**
   * Narrow passes drop states on any line, so this tries the bound that they claim for what they
   * drop.
   */
  @Test
  void everyPassIsHonestOnItsOwn() {
    for (int seed = 0; seed < 150; seed++) {
      Problem problem =
          seed % 2 == 0
              ? RandomProblems.small(ProblemKind.WORKERS, 1_000 + seed)
              : RandomProblems.of(ProblemKind.WORKERS, seed, 6, 3, Set.of());
      LevelInstance instance = new LevelInstance(problem);
      if (!instance.hasImpossibleTask()) {
        CostBounds bounds = CostBounds.all(instance, () -> false).get(seed % 3);
        Run run = Run.start(problem, Settings.within(60));
        run.raiseBound(bounds.lineBound(instance));
        new LevelBeam(instance, bounds, run, seed % 4 == 1, 1 + seed % 3, 1 << 20).search();
        Oracle.assertHonest(problem, run.outcome(), "seed " + seed);
      }
    }
  }

  @Test
  void aPassThatRunsOutOfMemoryClaimsNothing() {
    Problem problem = RandomProblems.of(ProblemKind.WORKERS, 2, 40, 12, Set.of());
    LevelInstance instance = new LevelInstance(problem);
    CostBounds bounds = CostBounds.all(instance, () -> false).get(0);
    Run run = Run.start(problem, Settings.within(60));
    double before = run.bound();
    assertThat(new LevelBeam(instance, bounds, run, false, 1_000, 0).search()).isFalse();
    assertThat(run.outcome().status()).isEqualTo(Outcome.Status.UNKNOWN);
    assertThat(run.bound()).isEqualTo(before);
  }
}
