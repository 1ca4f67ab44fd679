package org.taktline.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;

/**
 * A few random pins and groups. Pins lie near the task's place in the line, so that most can be
 * kept.
 */
final class RandomRestrictions {
  private final Random random;
  private final int count;
  private final int stations;

  RandomRestrictions(Random random, int count, int stations) {
    this.random = random;
    this.count = count;
    this.stations = stations;
  }

  Restrictions make(Set<Feature> kinds) {
    return new Restrictions(
        kinds.contains(Feature.PINS) ? pins() : Map.of(),
        kinds.contains(Feature.TOGETHER) ? groups("t", 2) : List.of(),
        kinds.contains(Feature.APART) ? groups("a", 3) : List.of());
  }

  private Map<Integer, StationSet> pins() {
    Map<Integer, StationSet> pins = new HashMap<>();
    for (int left = 1 + random.nextInt(2) + count / 20; left > 0; left--) {
      int task = random.nextInt(count);
      int near =
          Math.max(0, Math.min(stations - 1, task * stations / count + random.nextInt(3) - 1));
      pins.put(
          task,
          switch (random.nextInt(4)) {
            case 0 -> StationSet.of(near);
            case 1 -> StationSet.range(near, near + 1);
            case 2 -> StationSet.of(near, near + 2);
            default -> StationSet.ALL.without(StationSet.of(near));
          });
    }
    return pins;
  }

  private List<Restrictions.Group> groups(String prefix, int largest) {
    Set<Integer> taken = new HashSet<>();
    List<Restrictions.Group> groups = new ArrayList<>();
    for (int left = 1 + random.nextInt(2) + count / 30; left > 0; left--) {
      int first = random.nextInt(count);
      int[] tasks =
          random
              .ints(
                  2 + random.nextInt(largest - 1),
                  Math.max(0, first - 4),
                  Math.min(count, first + 4))
              .sorted()
              .filter(taken::add)
              .toArray();
      if (tasks.length > 1) {
        groups.add(new Restrictions.Group(prefix + groups.size(), tasks));
      }
    }
    return groups;
  }
}
