package org.taktline.solver.heuristics.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Breach;
import org.taktline.core.verify.Breach.Rule;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.loads.Assembly;
import org.taktline.testkit.ProblemKind;
import org.taktline.testkit.RandomProblems;

class LocalSearchTest {
  private static final int STATIONS = 6;

  @Test
  void everyMoveKeepsTheRulesAndIsJudgedAsARecountWould() {
    int made = 0;
    for (int seed = 0; seed < 40; seed++) {
      Problem problem =
          RandomProblems.of(
              ProblemKind.SHORTEST_CYCLE,
              seed,
              24,
              STATIONS,
              Set.of(Feature.PINS, Feature.TOGETHER, Feature.APART, Feature.EACH_PRODUCT));
      Optional<Placement> start = Placement.spread(Assembly.of(problem), STATIONS);
      if (start.isPresent()) {
        made += wander(problem, start.get(), new Dice(seed));
      }
    }
    assertThat(made).isGreaterThan(1000);
  }

  private static int wander(Problem problem, Placement placement, Dice dice) {
    Assembly line = placement.line();
    Cost cost = overloadOf(placement);
    Neighbourhood neighbourhood = new Neighbourhood(placement, dice);
    int made = 0;
    for (int step = 0; step < 300; step++) {
      if (neighbourhood.draw(dice.below(line.size()))) {
        double foreseen = cost.value() + cost.change(neighbourhood.move());
        placement.apply(neighbourhood.move());
        cost.apply(neighbourhood.move());
        Placement recounted = new Placement(line, STATIONS, placement.toArray());
        assertThat(cost.value()).isEqualTo(foreseen).isEqualTo(overloadOf(recounted).value());
        assertThat(placement.clashes()).isEqualTo(recounted.clashes());
        List<Breach> breaches = Verifier.check(problem, placement.toCandidate());
        assertThat(breaches).allMatch(breach -> breach.rule() == Rule.APART);
        assertThat(breaches.isEmpty()).isEqualTo(placement.clashes() == 0);
        made++;
      }
    }
    return made;
  }

  @Test
  void annealingEndsAtItsBestEvenWhenItIsFarTooHot() {
    Problem problem = RandomProblems.of(ProblemKind.SHORTEST_CYCLE, 2, 24, STATIONS, Set.of());
    Placement placement = Placement.spread(Assembly.of(problem), STATIONS).orElseThrow();
    Cost cost = overloadOf(placement);
    double before = cost.value();
    new LocalSearch(placement, cost, new Dice(1), () -> false).anneal(1e9, 1e9, 5000);
    assertThat(cost.value()).isLessThanOrEqualTo(before).isEqualTo(overloadOf(placement).value());
  }

  @Test
  void partsTasksThatClash() {
    Restrictions.Group group = new Restrictions.Group("noise", new int[] {0, 1, 2});
    Problem problem =
        Problem.builder(
                new Precedence(new int[][] {{}, {0}, {1}}),
                Workload.of(1, 1, 1),
                Target.shortestCycle(3))
            .restrictions(new Restrictions(Map.of(), List.of(), List.of(group)))
            .build();
    Placement placement = new Placement(Assembly.of(problem), 3, new int[3]);
    LocalSearch search =
        new LocalSearch(placement, overloadOf(placement), new Dice(1), () -> false).until(0);
    assertThat(search.isValid()).isFalse();
    search.shakeAndDescend(10_000);
    assertThat(search.hasArrived()).isTrue();
    assertThat(placement.toArray()).containsExactly(0, 1, 2);
  }

  private static Cost overloadOf(Placement placement) {
    Cost cost = new Overload(placement.line().workloads(), 20);
    cost.reset(placement);
    return cost;
  }
}
