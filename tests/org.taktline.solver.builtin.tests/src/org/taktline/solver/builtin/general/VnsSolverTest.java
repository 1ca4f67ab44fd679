package org.taktline.solver.builtin.general;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taktline.core.Monitor;
import org.taktline.core.Settings;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;
import org.taktline.testkit.Enumeration;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;
import org.taktline.testkit.SolverContract;

class VnsSolverTest extends SolverContract {
  private static final int LINES = 15;

  @Override
  protected String solverId() {
    return "vns";
  }

  @Override
  protected int problemsOfEachKind() {
    return 20;
  }

  @ParameterizedTest
  @EnumSource(
      names = {"FEWEST_STATIONS", "SHORTEST_CYCLE", "FEASIBILITY", "BEST_EFFICIENCY", "SMOOTHING"})
  void reachesTheOptimumOfNearlyEverySmallLine(ProblemKind kind) {
    List<Integer> missed = new ArrayList<>();
    for (int seed = 0; seed < LINES; seed++) {
      Problem problem = RandomProblems.small(kind, seed);
      Optional<Score> reached = solve(problem).map(best -> Verifier.score(problem, best));
      if (!rounded(reached).equals(rounded(Enumeration.best(problem)))) {
        missed.add(seed);
      }
    }
    assertThat(missed).hasSizeLessThanOrEqualTo(1);
  }

  private static Optional<List<Float>> rounded(Optional<Score> score) {
    return score.map(
        own ->
            Stream.concat(Stream.of(own.objective()), own.tieBreaks().stream())
                .map(Double::floatValue)
                .toList());
  }

  @Test
  void repeatsItselfUnderTheSameSeed() {
    Problem problem =
        RandomProblems.of(ProblemKind.SHORTEST_CYCLE, 3, 30, 11, Set.of(Feature.EACH_PRODUCT));
    assertThat(solve(problem).orElseThrow().pieces())
        .isEqualTo(solve(problem).orElseThrow().pieces());
  }

  private Optional<Candidate> solve(Problem problem) {
    return Solvers.solve(solver(), problem, Settings.within(60), Monitor.NONE).best();
  }
}
