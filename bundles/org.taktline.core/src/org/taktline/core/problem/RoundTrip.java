package org.taktline.core.problem;

import java.util.Arrays;

/** The shortest round trip through a few stations, by the recursion of Held and Karp (1962). */
final class RoundTrip {
  private static final long UNREACHED = Long.MAX_VALUE / 2;

  private RoundTrip() {}

  static long shortest(long[][] walks, int[] stops) {
    if (stops.length > Operators.LONGEST_TOUR) {
      return inLineOrder(walks, stops);
    }
    int others = stops.length - 1;
    int home = stops[others];
    // The shortest walk from home through a set of stops that ends at one of them.
    long[] shortest = new long[others << others];
    for (int visited = 1; visited < 1 << others; visited++) {
      for (int ends = visited; ends != 0; ends &= ends - 1) {
        int end = Integer.numberOfTrailingZeros(ends);
        int before = visited ^ (1 << end);
        long best = before == 0 ? walks[home][stops[end]] : UNREACHED;
        for (int rest = before; rest != 0; rest &= rest - 1) {
          int last = Integer.numberOfTrailingZeros(rest);
          best = Math.min(best, shortest[before * others + last] + walks[stops[last]][stops[end]]);
        }
        shortest[visited * others + end] = best;
      }
    }
    int all = (1 << others) - 1;
    long best = UNREACHED;
    for (int end = 0; end < others; end++) {
      best = Math.min(best, shortest[all * others + end] + walks[stops[end]][home]);
    }
    return best;
  }

  private static long inLineOrder(long[][] walks, int[] stops) {
    Arrays.sort(stops);
    long sum = 0;
    for (int i = 0; i < stops.length; i++) {
      sum += walks[stops[i]][stops[(i + 1) % stops.length]];
    }
    return sum;
  }
}
