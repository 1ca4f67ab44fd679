package org.taktline.core.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taktline.core.Problems.at;
import static org.taktline.core.Problems.four;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Uncertainty;

class PacingTest {
  private static final long[] MEANS = {4, 3, 5, 2};

  private static Pacing pacing(Uncertainty.Source source) {
    return Pacing.of(
        four(Target.expectedCycle(2)).uncertainty(new Uncertainty(3, source)).build(),
        at(0, 0, 1, 1));
  }

  private static double cost(double[] times, double pace) {
    return pace
        + 3 * (Math.max(0, times[0] + times[1] - pace) + Math.max(0, times[2] + times[3] - pace));
  }

  private static void assertIsBestPace(Pacing pacing) {
    for (double pace = 0; pace < 15; pace += 0.01) {
      assertThat(pacing.objectiveAt(pace)).isGreaterThanOrEqualTo(pacing.objective() - 1e-12);
    }
  }

  @Test
  void aSimulationAgreesWithTheClosedForm() {
    double[] variances = {0.5, 0.2, 1.5, 0};
    Pacing pacing = pacing(new Uncertainty.Normal(variances));
    Random random = new Random(1);
    double simulated =
        Stream.generate(
                () ->
                    IntStream.range(0, 4)
                        .mapToDouble(
                            task ->
                                MEANS[task] + Math.sqrt(variances[task]) * random.nextGaussian())
                        .toArray())
            .limit(400_000)
            .mapToDouble(times -> cost(times, pacing.pace()))
            .average()
            .orElseThrow();
    assertThat(pacing.objective()).isCloseTo(simulated, within(0.01));
    assertIsBestPace(pacing);
  }

  @Test
  void sixPointTimesMatchAllTheirOutcomes() {
    Pacing pacing = pacing(new Uncertainty.SixPoint());
    double exact =
        IntStream.range(0, 6 * 6 * 6 * 6)
            .mapToObj(
                code ->
                    IntStream.range(0, 4)
                        .mapToDouble(
                            task ->
                                MEANS[task] * (0.8 + 0.08 * (code / (int) Math.pow(6, task) % 6)))
                        .toArray())
            .mapToDouble(times -> cost(times, pacing.pace()))
            .average()
            .orElseThrow();
    assertThat(pacing.objective()).isCloseTo(exact, within(1e-9));
    assertIsBestPace(pacing);
  }

  @Test
  void aCoarseGridKeepsTheSixPointExcess() {
    LoadDistribution exact = SixPointLoad.of(new long[] {41, 35, 57, 23, 19}, 5);
    LoadDistribution coarse =
        SixPointLoad.of(
            new long[] {41_000_000, 35_000_000, 57_000_000, 23_000_000, 19_000_000}, 3_000);
    assertThat(coarse.excessOver(185e6) / 1e6).isCloseTo(exact.excessOver(185), within(1e-4));
  }

  @Test
  void thePaceOfScenariosIsOneOfTheirLoads() {
    Pacing pacing =
        pacing(
            new Uncertainty.Scenarios(
                new long[][] {{4, 5, 3, 4}, {3, 4, 3, 3}, {5, 5, 8, 6}, {2, 2, 2, 2}}));
    assertThat(pacing.pace()).isEqualTo(9);
    assertThat(pacing.objective()).isEqualTo(9.75);
    assertThat(pacing.stations().get(1).chanceAbove(9)).isEqualTo(0.25);
  }
}
