package org.taktline.solver.builtin.instance;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.taktline.core.problem.Operators;

/** The walking of an operator, exactly or as a quick stand-in. Each instance serves one thread. */
@FunctionalInterface
public interface Walking {
  /** Longer round trips take too long to work out at every step of a search. */
  int QUICK_TOUR = 9;

  /** With more stations, the shortest ways between all of them take too long to find. */
  int MOST_FOR_SHORTEST_WAYS = 400;

  /** The ticks of walking between the first {@code count} of these stations. */
  long of(int[] stations, int count);

  /** The true walking. */
  static Walking exact(Operators rules) {
    return rules.tour() ? TourMemory.around(rules::walking, rules) : rules::walking;
  }

  /** The true walking, or for a long round trip that of a good one. It is never too low. */
  static Walking atMost(Operators rules) {
    if (!rules.tour()) {
      return rules::walking;
    }
    IntPredicate exactly = count -> count <= QUICK_TOUR || count > Operators.LONGEST_TOUR;
    Walking quick =
        (stops, count) ->
            exactly.test(count)
                ? rules.walking(stops, count)
                : byInsertion(rules.walks(), stops, count);
    return TourMemory.around(quick, rules);
  }

  /** No more than the true walking of these stations with any others. */
  static Walking atLeast(Operators rules) {
    if (!rules.tour()) {
      return rules::walking;
    }
    // A further stop can shorten a round trip, unless each leg already takes the shortest way.
    Operators direct = new Operators(rules.limit(), shortestWays(rules), true, rules.robots());
    return TourMemory.around(
        (stations, count) -> direct.walking(stations, Math.min(count, QUICK_TOUR)), rules);
  }

  /** The least time from each station to each other, by Floyd and Warshall; 0 on a huge line. */
  static long[][] shortestWays(Operators rules) {
    if (rules.walks().length > MOST_FOR_SHORTEST_WAYS) {
      return new long[rules.walks().length][rules.walks().length];
    }
    long[][] ways = Stream.of(rules.walks()).map(long[]::clone).toArray(long[][]::new);
    for (int via = 0; via < ways.length; via++) {
      if (!rules.robots().contains(via)) {
        for (long[] from : ways) {
          for (int to = 0; to < ways.length; to++) {
            from[to] = Math.min(from[to], from[via] + ways[via][to]);
          }
        }
      }
    }
    return ways;
  }

  /** A round trip in which each station in turn goes where it adds least. */
  private static long byInsertion(long[][] walks, int[] stations, int count) {
    int[] stops = Arrays.copyOf(stations, count);
    Arrays.sort(stops);
    int[] following = new int[count];
    following[0] = 1;
    long length = walks[stops[0]][stops[1]] + walks[stops[1]][stops[0]];
    for (int added = 2; added < count; added++) {
      long least = Long.MAX_VALUE;
      int after = 0;
      for (int stop = 0; stop < added; stop++) {
        long[] from = walks[stops[stop]];
        int to = stops[following[stop]];
        long detour = from[stops[added]] + walks[stops[added]][to] - from[to];
        if (detour < least) {
          least = detour;
          after = stop;
        }
      }
      following[added] = following[after];
      following[after] = added;
      length += least;
    }
    return length;
  }
}
