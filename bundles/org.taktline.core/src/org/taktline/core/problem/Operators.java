package org.taktline.core.problem;

import java.util.Arrays;

/**
 * People who may serve several stations. An operator's time is the mean workload of those stations
 * plus the walking between the ones that have a task.
 *
 * <p>With worker levels, an operator has one level at all of their stations, and is paid once. A
 * robot is not paid, and takes the times of level 0.
 *
 * @param limit the most operators; for the fewest operators, the number of stations
 * @param walks ticks by station and station; {@code pairs} reads only those from lower to higher
 * @param tour whether walking is the shortest round trip, and not the sum over all pairs
 * @param robots the stations that run themselves; the restrictions say which tasks they take
 */
public record Operators(int limit, long[][] walks, boolean tour, StationSet robots)
    implements Aspect {
  /** The most stations on one round trip, as the shortest is found by exhaustive search. */
  public static final int LONGEST_TOUR = 18;

  /**
   * The walking of an operator who serves the first {@code count} of these stations, in any order.
   * A round trip past more than {@link #LONGEST_TOUR} stations is taken in line order.
   */
  public long walking(int[] stations, int count) {
    if (count < 2) {
      return 0;
    }
    if (tour) {
      return RoundTrip.shortest(walks, Arrays.copyOf(stations, count));
    }
    long sum = 0;
    for (int i = 1; i < count; i++) {
      for (int j = 0; j < i; j++) {
        sum += walks[Math.min(stations[i], stations[j])][Math.max(stations[i], stations[j])];
      }
    }
    return sum;
  }
}
