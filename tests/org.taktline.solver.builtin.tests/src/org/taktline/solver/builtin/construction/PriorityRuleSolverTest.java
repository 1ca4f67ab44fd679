package org.taktline.solver.builtin.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.RefusalException;
import org.taktline.core.Settings;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.Followers;
import org.taktline.solver.builtin.instance.TaskGraph;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;
import org.taktline.testkit.SolverContract;

class PriorityRuleSolverTest extends SolverContract {
  /** Task 0 comes before 2 and 3, and both of those before 4. Task 1 stands alone. */
  private static final TaskGraph DIAMOND = new TaskGraph(new int[][] {{}, {}, {0}, {0}, {2, 3}});

  private static final long[] TIMES = {1, 9, 2, 4, 3};

  @Override
  protected String solverId() {
    return "rpw";
  }

  @Test
  void eachRuleRanksByItsOwnMeasure() {
    assertThat(PriorityRule.POSITIONAL_WEIGHT.rank(DIAMOND, TIMES)).containsExactly(0, 1, 3, 2, 4);
    assertThat(PriorityRule.LONGEST_TIME.rank(DIAMOND, TIMES)).containsExactly(1, 3, 4, 2, 0);
    assertThat(PriorityRule.MOST_FOLLOWERS.rank(DIAMOND, TIMES)).containsExactly(0, 3, 2, 1, 4);
    assertThat(PriorityRule.MOST_SUCCESSORS.rank(DIAMOND, TIMES)).containsExactly(0, 3, 2, 1, 4);
    assertThat(PriorityRule.AVERAGE_WEIGHT.rank(DIAMOND, TIMES)).containsExactly(1, 3, 4, 2, 0);
    assertThat(PriorityRule.LONGEST_PATH.rank(DIAMOND, TIMES)).containsExactly(1, 0, 3, 2, 4);
  }

  @Test
  void positionalWeightsCountEachFollowerOnce() {
    ContractedInstance line =
        ContractedInstance.of(RandomProblems.of(ProblemKind.FEWEST_STATIONS, 1, 300, 20, Set.of()));
    long[] expected = line.times().clone();
    for (int task = 0; task < line.size(); task++) {
      for (int follower : BitSet.valueOf(line.graph().followers()[task]).stream().toArray()) {
        expected[task] += line.times()[follower];
      }
    }
    assertThat(Followers.sums(line.graph(), line.times())).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource(PriorityRule.class)
  void balancesAWholePlantUnderEveryRule(PriorityRule rule) {
    Problem problem = RandomProblems.of(ProblemKind.SHORTEST_CYCLE, 1, 30_000, 820, Set.of());
    Outcome outcome = Solvers.solve(solver(), problem, withRule(rule.label()), Monitor.NONE);
    assertThat(outcome.objective()).isLessThan(1.03 * outcome.bound());
  }

  @Test
  void refusesAnUnknownRuleAndListsTheKnownOnes() {
    Problem problem = RandomProblems.hard(ProblemKind.FEWEST_STATIONS, 1);
    assertThatThrownBy(() -> Solvers.solve(solver(), problem, withRule("best"), Monitor.NONE))
        .isInstanceOf(RefusalException.class)
        .hasMessageContainingAll("'best'", "positional-weight", "longest-time");
  }

  @Test
  void putsFirstWhatAPinMakesUrgent() {
    Problem problem =
        Problem.builder(
                new Precedence(new int[][] {{}, {}, {1}, {}}),
                Workload.of(9, 1, 2, 5),
                Target.fewestStations(10))
            .restrictions(
                new Restrictions(
                    Map.of(2, StationSet.of(0), 3, StationSet.of(4)), List.of(), List.of()))
            .build();
    Outcome outcome = Solvers.solve(solver(), problem, Settings.within(60), Monitor.NONE);
    assertThat(outcome.best().orElseThrow().stationOfEachTask()).containsExactly(1, 0, 0, 4);
  }

  private static Settings withRule(String rule) {
    return new Settings(60, 1, 0, Map.of("rule", rule));
  }
}
