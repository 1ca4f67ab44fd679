package org.taktline.core.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The shop floor's rules. A task is in one group of each kind at most, and perhaps in both.
 *
 * @param pins the tasks that may use only some stations; robot stations show here too
 * @param together groups whose tasks share a station, undivided
 * @param apart groups in which no two tasks, nor their parts, share a station
 */
public record Restrictions(Map<Integer, StationSet> pins, List<Group> together, List<Group> apart) {
  /** No restriction at all. */
  public static final Restrictions NONE = new Restrictions(Map.of(), List.of(), List.of());

  /**
   * Tasks that carry one label. A group of one still keeps its task undivided, if it is a together
   * group.
   *
   * @param label the user's label, for messages
   * @param tasks the tasks, rising
   */
  public record Group(String label, int[] tasks) {}

  /** Copies the collections, and keeps the pins in task order. */
  public Restrictions {
    pins = Collections.unmodifiableMap(new TreeMap<>(pins));
    together = List.copyOf(together);
    apart = List.copyOf(apart);
  }

  /** The stations that the task, and each of its parts, may use. Too slow for an inner loop. */
  public StationSet stations(int task) {
    return pins.getOrDefault(task, StationSet.ALL);
  }

  /** The same rules, with these tasks also kept to these stations. */
  public Restrictions withPins(Map<Integer, StationSet> more) {
    Map<Integer, StationSet> all = new HashMap<>(pins);
    more.forEach((task, stations) -> all.merge(task, stations, StationSet::intersection));
    return new Restrictions(all, together, apart);
  }

  /** Whether there is no restriction. */
  public boolean isEmpty() {
    return pins.isEmpty() && together.isEmpty() && apart.isEmpty();
  }

  /** The first station from which on all stations are alike. */
  public int settledFrom() {
    return pins.values().stream().mapToInt(StationSet::settledFrom).max().orElse(0);
  }

  /** For each task, the index of its group in the list, or -1. */
  public static int[] groupOfEachTask(List<Group> groups, int taskCount) {
    int[] groupOf = new int[taskCount];
    Arrays.fill(groupOf, -1);
    for (int group = 0; group < groups.size(); group++) {
      for (int task : groups.get(group).tasks()) {
        groupOf[task] = group;
      }
    }
    return groupOf;
  }
}
