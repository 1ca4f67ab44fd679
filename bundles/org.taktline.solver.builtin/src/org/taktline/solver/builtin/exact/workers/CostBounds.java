package org.taktline.solver.builtin.exact.workers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.taktline.solver.builtin.instance.LevelInstance;
import org.taktline.solver.builtin.instance.TaskSets;
import org.taktline.solver.builtin.loads.Dominance;
import org.taktline.solver.builtin.localsearch.SearchInstance;

/**
 * What the beams prune and rank by.
 *
 * @param time prices by time, which bound the cost and tell how full a station must be
 * @param packing prices that know that long tasks pack badly, which bound the cost too
 * @param guide prices that rank the states of a layer
 * @param pieces what gives each station of a result its cheapest level
 * @param dominance by precedence graph and a level's times; each is worked out when first needed
 */
record CostBounds(
    DualPrices time,
    DualPrices packing,
    DualPrices guide,
    ReachableCosts reachable,
    HeadCountBound headCounts,
    SearchInstance pieces,
    Map<List<Object>, Dominance> dominance) {
  /** Passes take turns at these surcharges on long tasks, as none suits all lines. */
  private static final double[] SURCHARGES = {0.02, 0.3, 0.1};

  private static final int ROOT_STEPS = 100_000;

  /** One for each guide. */
  static List<CostBounds> all(LevelInstance instance, BooleanSupplier stop) {
    DualPrices time = DualPrices.byTime(instance);
    DualPrices rounded = DualPrices.byPacking(instance);
    Optional<DualPrices> programmed = PatternLp.improve(instance, rounded, stop);
    ReachableCosts reachable = new ReachableCosts(instance.costs);
    HeadCountBound headCounts = new HeadCountBound(instance);
    Map<List<Object>, Dominance> dominance = new ConcurrentHashMap<>();
    SearchInstance pieces = new SearchInstance(instance.problem);
    DualPrices packing = programmed.orElse(rounded);
    List<CostBounds> all = new ArrayList<>();
    for (double surcharge : SURCHARGES) {
      double[] plain = DualPrices.guide(instance, surcharge).byTask();
      IntToDoubleFunction price =
          task ->
              programmed.isEmpty() ? plain[task] : (plain[task] + 2 * packing.byTask()[task]) / 3;
      all.add(
          new CostBounds(
              time,
              packing,
              DualPrices.of(instance, price),
              reachable,
              headCounts,
              pieces,
              dominance));
    }
    return all;
  }

  /** A bound on the cost of the whole line. */
  long lineBound(LevelInstance instance) {
    long priced = reachable.atLeast(Math.max(time.total(), packing.total()));
    long oneEach = instance.size() * Arrays.stream(instance.costs).max().orElseThrow();
    return reachable.atLeast(
        headCounts.leastCost(
            headCounts.open(TaskSets.empty(instance.size())), priced, oneEach, ROOT_STEPS));
  }
}
