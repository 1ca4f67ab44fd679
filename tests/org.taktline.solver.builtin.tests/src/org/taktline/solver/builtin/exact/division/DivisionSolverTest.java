package org.taktline.solver.builtin.exact.division;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Division;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.builtin.instance.DivisionModes;
import org.taktline.testkit.Oracle;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;
import org.taktline.testkit.SolverContract;

class DivisionSolverTest extends SolverContract {
  @Override
  protected String solverId() {
    return "division";
  }

  @Override
  protected boolean isExact() {
    return true;
  }

  @Override
  protected int problemsOfEachKind() {
    return 60;
  }

  /** Annealing mostly finds the optimum first, which would hide a branch that is cut wrongly. */
  @Test
  void branchingAloneProvesObjectiveAndPenalty() {
    int divided = 0;
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = RandomProblems.small(ProblemKind.DIVISION, 1_000 + seed);
      Run run = Run.start(problem, Settings.within(60));
      if (!run.shouldStop()) {
        new ModeBranching(new DivisionModes(problem), run).search();
      }
      Outcome outcome = run.outcome();
      Oracle.assertProven(problem, outcome, "seed " + seed);
      assertThat(outcome.tieBreakProven()).isEqualTo(outcome.best().isPresent());
      divided +=
          outcome.best().filter(best -> best.pieces().size() > problem.taskCount()).isPresent()
              ? 1
              : 0;
    }
    assertThat(divided).isGreaterThan(10);
  }

  /** Three tasks of 6 fit two stations of 10 only if one is halved, and one is enough. */
  @Test
  void noTaskIsDividedWithoutNeed() {
    long[][] halves = {{3, 3}, {3, 3}, {3, 3}};
    Problem problem =
        Problem.builder(
                new Precedence(new int[3][0]),
                new Workload("", new long[][] {{6, 6, 6}}, halves),
                Target.fewestStations(10))
            .division(new Division(halves, new long[3][2]))
            .build();
    Outcome outcome = Solvers.solve(solver(), problem, Settings.within(60), Monitor.NONE);
    assertThat(Verifier.score(problem, outcome.best().orElseThrow()))
        .isEqualTo(new Score(2, List.of(0.0, 1.0)));
  }
}
