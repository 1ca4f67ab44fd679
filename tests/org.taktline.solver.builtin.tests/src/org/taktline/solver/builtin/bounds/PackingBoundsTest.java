package org.taktline.solver.builtin.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingBoundsTest {
  private static final int TASKS = 9;

  @ParameterizedTest
  @ValueSource(longs = {1, 12, 60, 1000, 999_999_999_999_999L})
  void noStationOutweighsTheCapacityOfAWeighting(long cycle) {
    Random random = new Random(cycle);
    for (int round = 0; round < 100; round++) {
      long[] times = random.longs(TASKS, 0, cycle + 1).toArray();
      for (Weighting weighting : PackingBounds.strongest(times, cycle, 20)) {
        assertThat(heaviest(times, weighting.weights(), 0, cycle))
            .isLessThanOrEqualTo(weighting.capacity());
      }
    }
  }

  @Test
  void seesHalvesThirdsAndRoomThatNoTaskFits() {
    assertThat(stations(new long[] {51, 51, 51}, 100)).isEqualTo(3);
    assertThat(stations(new long[] {34, 34, 34, 34, 34}, 100)).isEqualTo(3);
    assertThat(stations(new long[] {96, 96, 5}, 100)).isEqualTo(3);
  }

  private static long stations(long[] times, long capacity) {
    Weighting best = PackingBounds.strongest(times, capacity, 1).get(0);
    return best.stationsFor(best.total());
  }

  private static long heaviest(long[] times, long[] weights, int task, long room) {
    if (task == times.length) {
      return 0;
    }
    long with =
        times[task] > room
            ? 0
            : weights[task] + heaviest(times, weights, task + 1, room - times[task]);
    return Math.max(with, heaviest(times, weights, task + 1, room));
  }
}
