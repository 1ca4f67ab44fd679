package org.taktline.solver.builtin.exact.operators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.taktline.solver.builtin.instance.Walking;

/** Bounds the objective by sharing out the work, and the walking that fixed tasks force. */
final class WorkBound {
  private final OperatorInstance instance;
  private final long work;
  private final long manualWork;
  private final int[] manned;

  /** The walks between the stations that are always manned, the shortest first. */
  private final List<Leg> legs = new ArrayList<>();

  private record Leg(int from, int to, long ticks) {}

  WorkBound(OperatorInstance instance) {
    this.instance = instance;
    long[] times = instance.line().times();
    work = Arrays.stream(times).sum();
    manualWork =
        IntStream.range(0, times.length)
            .filter(instance::isManual)
            .mapToLong(task -> times[task])
            .sum();
    manned = instance.alwaysManned();
    boolean tour = instance.rules().tour();
    long[][] walks = tour ? Walking.shortestWays(instance.rules()) : instance.rules().walks();
    for (int to = 0; to < manned.length; to++) {
      for (int from = 0; from < to; from++) {
        long forth = walks[manned[from]][manned[to]];
        legs.add(
            new Leg(from, to, tour ? Math.min(forth, walks[manned[to]][manned[from]]) : forth));
      }
    }
    legs.sort(Comparator.comparingLong(Leg::ticks));
  }

  /** A bound on the objective; none if the operators that the goal allows cannot keep its cycle. */
  OptionalLong objective() {
    int most = instance.mostOperators();
    long given = instance.problem().target().cycle();
    if (most == 0) {
      return manualWork == 0 ? OptionalLong.of(0) : OptionalLong.empty();
    }
    if (cycle(most) > given) {
      return OptionalLong.empty();
    }
    if (!instance.seeksFewest()) {
      return OptionalLong.of(cycle(most));
    }
    int operators = most;
    while (operators > 1 && cycle(operators - 1) <= given) {
      operators--;
    }
    return OptionalLong.of(operators == 1 && manualWork == 0 ? 0 : operators);
  }

  private long cycle(int operators) {
    long walking =
        Math.max(forest(operators), instance.rules().tour() ? 0 : cheapestPairs(operators));
    int hands = operators + instance.stations() - instance.mannedStations();
    return Math.max(
        (manualWork + walking + operators - 1) / operators, (work + walking + hands - 1) / hands);
  }

  /** Each operator's walks connect that operator's stations: a spanning forest, by Kruskal. */
  private long forest(int operators) {
    int[] treeOf = IntStream.range(0, manned.length).toArray();
    int trees = manned.length;
    long sum = 0;
    for (int index = 0; trees > operators; index++) {
      Leg leg = legs.get(index);
      int joined = treeOf[leg.from()];
      int kept = treeOf[leg.to()];
      if (joined != kept) {
        Arrays.setAll(treeOf, station -> treeOf[station] == joined ? kept : treeOf[station]);
        trees--;
        sum += leg.ticks();
      }
    }
    return sum;
  }

  /** The pairs are fewest when the stations are dealt out in turn. */
  private long cheapestPairs(int operators) {
    long pairs = IntStream.range(0, manned.length).mapToLong(dealt -> dealt / operators).sum();
    return legs.stream().limit(pairs).mapToLong(Leg::ticks).sum();
  }
}
