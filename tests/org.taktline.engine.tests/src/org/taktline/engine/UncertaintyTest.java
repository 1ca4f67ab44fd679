package org.taktline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.taktline.engine.Fixtures.goal;
import static org.taktline.engine.Fixtures.line;
import static org.taktline.engine.Fixtures.solve;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Problem;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Risk;
import org.taktline.model.balance.Sampling;
import org.taktline.model.line.Line;
import org.taktline.testkit.Enumeration;

class UncertaintyTest {
  private static final String LINE =
      "task,time,predecessors\na,9,\nb,4,a\nc,7,a\nd,3,b\ne,8,c\nf,5,d e\n";
  private static final String GOAL = "minStations=3 recourse=2 variation=0.2";
  private static final String SAMPLED =
      GOAL + " saaReplications=5 saaSampleSize=30 saaEvaluationSize=400";

  @Test
  void comparesMeanUncertainAndWorstTimes() throws Exception {
    Line line = line("task,time,sd,current\na,10,2,1\nb,10,2,2\n");
    Balance balance = Balancer.evaluateCurrent(line, goal("recourse=2 shift=100"));
    Risk risk = balance.getRisk();
    // Each station overflows one time in four, 0.67449 deviations above its mean; φ is 0.31778
    // there.
    assertThat(balance.getIndicators().getCycleTime().doubleValue())
        .isCloseTo(10 + 2 * 0.67449, within(1e-4));
    assertThat(balance.getObjective().doubleValue())
        .isCloseTo(10 + 2 * 2 * 2 * 0.31778, within(1e-4));
    assertThat(balance.getStations().get(0).getOverflowChance()).isCloseTo(0.25, within(1e-9));
    assertThat(risk.getCostOfIgnoring()).isCloseTo(2 * 2 * 2 * (0.39894 - 0.31778), within(1e-4));
    assertThat(List.of(risk.getMeanCycleTime(), risk.getWorstCycleTime()))
        .containsExactly(10.0, 16.0);
    assertThat(List.of(risk.getMeanCapacity(), risk.getExpectedCapacity(), risk.getWorstCapacity()))
        .containsExactly(10L, 7L, 6L);
  }

  @Test
  void theSameSeedGivesTheSameResultOnAnyNumberOfThreads() throws Exception {
    Balance one = solve(line(LINE), SAMPLED + " seed=7 threads=1");
    Balance three = solve(line(LINE), SAMPLED + " seed=7 threads=3");
    assertThat(EcoreUtil.equals(one.getSampling(), three.getSampling())).isTrue();
    assertThat(Fixtures.loads(one)).isEqualTo(Fixtures.loads(three));
    assertThat(solve(line(LINE), SAMPLED + " seed=8").getSampling().getLowerEstimate())
        .isNotEqualTo(one.getSampling().getLowerEstimate());
  }

  @Test
  void aCancelEndsSamplingAfterTheTwoSamplesThatAnIntervalNeeds() throws Exception {
    Watcher cancelled =
        new Watcher() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Line line = line("task,time,current\na,9,1\nb,4,2\nc,7,3\n");
    Balance balance = Balancer.solve(line, goal(SAMPLED + " saaReplications=10000"), cancelled);
    assertThat(balance.getNotes())
        .contains(
            "there was time for only 2 of 10000 samples",
            "there was time to judge the balance on only 30 fresh scenarios");
    assertThat(balance.getSampling().getLowerMargin()).isFinite();
  }

  /** With a deviation as large as the mean, the cut adds φ(1) − (1 − Φ(1)) = 0.0833 of it. */
  @Test
  void saysWhenCuttingOffNegativeTimesMatters() throws Exception {
    assertThat(solve(line(LINE), SAMPLED + " variation=1").getNotes())
        .singleElement()
        .asString()
        .contains("adds 8.3 % to the work");
    assertThat(solve(line(LINE), SAMPLED).getNotes()).isEmpty();
  }

  @Test
  void passesOnWhatTheSolverOfTheSamplesWarnsOf() throws Exception {
    Line line = line("task,time\na,123456789012.5\nb,98765432101.25\nc,55555555555.01\n");
    String goal =
        "minStations=2 recourse=2 variation=0.1 saaReplications=2 saaSampleSize=3 saaEvaluationSize=9 solver=lpsolve";
    assumeTrue(
        Solvers.find("lpsolve").filter(entry -> entry.unavailability().isEmpty()).isPresent());
    assertThat(solve(line, goal).getNotes())
        .filteredOn(note -> note.contains("gives no proof"))
        .hasSize(1);
  }

  @Test
  void saysThatEvaluatingDrawsNoSamples() throws Exception {
    assertThat(
            Balancer.evaluateCurrent(line("task,time,current\na,9,1\n"), goal(SAMPLED)).getNotes())
        .singleElement()
        .asString()
        .startsWith("sampling (--saa) is not used");
  }

  /** Of 100 honest 95 % intervals, fewer than 88 cover one time in 700. */
  @Test
  void theStatisticalBoundsCoverTheOptimumAsOftenAsTheyClaim() throws Exception {
    Problem problem = Balancer.compile(line(LINE), goal(GOAL));
    double optimum = problem.tick().size() * Enumeration.best(problem).orElseThrow().objective();
    int upperCovers = 0;
    int lowerCovers = 0;
    for (int seed = 0; seed < 100; seed++) {
      Balance balance = solve(line(LINE), SAMPLED + " threads=1 seed=" + seed);
      Sampling sampling = balance.getSampling();
      assertThat(balance.getObjective().doubleValue()).isCloseTo(optimum, within(1e-9));
      assertThat(
              sampling.getUpperMargin()
                  + sampling.getLowerMargin()
                  + optimum
                  - sampling.getLowerEstimate())
          .isLessThan(0.15 * optimum);
      upperCovers +=
          Math.abs(sampling.getUpperEstimate() - optimum) <= sampling.getUpperMargin() ? 1 : 0;
      lowerCovers += sampling.getLowerEstimate() - sampling.getLowerMargin() <= optimum ? 1 : 0;
    }
    assertThat(upperCovers).isBetween(88, 99);
    assertThat(lowerCovers).isGreaterThanOrEqualTo(93);
  }
}
