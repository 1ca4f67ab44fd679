package org.taktline.solver.builtin.exact.uncertain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.recourse.Variation;
import org.taktline.testkit.Enumeration;
import org.taktline.testkit.Oracle;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;
import org.taktline.testkit.SolverContract;

class UncertainSolverTest extends SolverContract {
  private static final List<ProblemKind> KINDS =
      List.of(ProblemKind.NORMAL_TIMES, ProblemKind.SCENARIO_TIMES, ProblemKind.SIX_POINT_TIMES);

  @Override
  protected String solverId() {
    return "uncertain";
  }

  @Override
  protected boolean isExact() {
    return true;
  }

  /** Annealing mostly finds the optimum first, which would hide a branch that is cut wrongly. */
  @Test
  void branchAndBoundFindsTheOptimumFromTheWorstStart() {
    for (ProblemKind kind : KINDS) {
      for (int seed = 0; seed < 150; seed++) {
        Problem problem = RandomProblems.small(kind, 1_000 + seed);
        Candidate allAtOne = Candidate.of(new int[problem.taskCount()]);
        if (Verifier.check(problem, allAtOne).isEmpty()) {
          Run run = Run.start(problem, Settings.within(60));
          run.offer(allAtOne);
          ContractedInstance line = ContractedInstance.of(problem);
          new RecourseBranching(line, Variation.of(problem, line), run).search();
          Oracle.assertProven(problem, run.outcome(), kind + " seed " + seed);
        }
      }
    }
  }

  /** A run caps the bound at its best balance, which would hide one that is too high. */
  @Test
  void theBoundOfTheWholeLineIsNeverAboveTheOptimum() {
    for (ProblemKind kind : KINDS) {
      for (int seed = 0; seed < 30; seed++) {
        Problem problem = RandomProblems.of(kind, seed, 7, 2 + seed % 2, Set.of());
        double optimum = Enumeration.best(problem).orElseThrow().objective();
        double bound =
            Variation.of(problem, ContractedInstance.of(problem))
                .lineBound(
                    problem.uncertainty().orElseThrow(),
                    problem.target().maxStations(),
                    optimum * 1.001);
        assertThat(bound).as(kind + " seed " + seed).isLessThanOrEqualTo(optimum * (1 + 1e-9));
      }
    }
  }
}
