package org.taktline.solver.builtin.exact.classic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.solver.builtin.bounds.Weighting;

class PackingLpTest {
  private static final int TASKS = 10;
  private static final int ALL = (1 << TASKS) - 1;

  @ParameterizedTest
  @ValueSource(longs = {12, 1000, 1_000_000_007})
  void whatIsLearntInOneStateHoldsForEveryStationOfTheLine(long cycle) {
    Random random = new Random(cycle);
    Knapsack knapsack = new Knapsack(PackingLp.MAX_CAPACITY);
    int beyondCapacityBound = 0;
    for (int line = 0; line < 20; line++) {
      long[] times = random.longs(TASKS, cycle / 6, cycle * 3 / 4).toArray();
      PackingLp programme = new PackingLp(times, cycle, knapsack);
      for (int state = 0; state < 10; state++) {
        int done = random.nextInt(ALL) & random.nextInt(ALL);
        int stations = (int) ((sum(times, ALL & ~done) + cycle - 1) / cycle);
        Optional<Weighting> found =
            programme.refute(new long[] {done}, stations, state == 0, () -> false);
        if (found.isPresent()) {
          Weighting weighting = found.get();
          assertThat(weighting.stationsFor(sum(weighting.weights(), ALL & ~done)))
              .isGreaterThan(stations);
          assertThat(heaviestStation(times, cycle, weighting))
              .isLessThanOrEqualTo(weighting.capacity());
          beyondCapacityBound++;
        }
      }
    }
    assertThat(beyondCapacityBound).isGreaterThan(10);
  }

  private static long heaviestStation(long[] times, long cycle, Weighting weighting) {
    long heaviest = 0;
    for (int load = 0; load <= ALL; load++) {
      heaviest = Math.max(heaviest, sum(times, load) <= cycle ? sum(weighting.weights(), load) : 0);
    }
    return heaviest;
  }

  private static long sum(long[] values, int tasks) {
    long sum = 0;
    for (int task = 0; task < TASKS; task++) {
      sum += (tasks >> task & 1) * values[task];
    }
    return sum;
  }
}
