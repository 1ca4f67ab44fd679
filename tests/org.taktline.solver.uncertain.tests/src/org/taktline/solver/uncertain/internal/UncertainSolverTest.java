package org.taktline.solver.uncertain.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.LoadDistribution;
import org.taktline.core.verify.Pacing;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.loads.Assembly;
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
          Assembly line = Assembly.of(problem);
          new ExactSearch(line, Variation.of(problem, line), run).search();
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
            Variation.of(problem, Assembly.of(problem))
                .lineBound(
                    problem.uncertainty().orElseThrow(),
                    problem.target().maxStations(),
                    optimum * 1.001);
        assertThat(bound).as(kind + " seed " + seed).isLessThanOrEqualTo(optimum * (1 + 1e-9));
      }
    }
  }

  /**
   * With equal tasks, the even balance is best and the inequalities behind the bound are all tight.
   */
  @Test
  void theSpreadBoundMeetsAnEvenLine() {
    for (int stations : new int[] {4, 20, 80}) {
      double optimum =
          Pacing.of(Collections.nCopies(stations, LoadDistribution.normal(100, 20)), 2).objective();
      double bound =
          new SpreadBound(100.0 * stations, Math.sqrt(100 * 20) * stations, stations, 2, optimum)
              .value();
      assertThat(bound).isBetween(optimum * 0.999, optimum);
    }
  }
}
