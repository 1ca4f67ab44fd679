package org.taktline.solver.workers.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.taktline.solver.loads.TaskSets;

/**
 * What the beams go by.
 *
 * @param time prices by time, which bound the cost and tell how full a station must be
 * @param packing prices that know that long tasks pack badly, which bound the cost too
 * @param guide prices that rank the states of a layer
 */
record Tariff(Prices time, Prices packing, Prices guide, Payrolls payrolls, Crews crews) {
  /**
   * Successive passes make long tasks dearer by these factors, as no one factor suits all lines.
   */
  private static final double[] SURCHARGES = {0.02, 0.3, 0.1};

  private static final int ROOT_STEPS = 100_000;

  /** One tariff for each guide. */
  static List<Tariff> all(StaffedLine staffed, BooleanSupplier stop) {
    Prices time = Prices.byTime(staffed);
    Prices rounded = Prices.byPacking(staffed);
    Optional<Prices> programmed = PatternLp.improve(staffed, rounded, stop);
    Payrolls payrolls = new Payrolls(staffed.costs);
    Crews crews = new Crews(staffed);
    return Arrays.stream(SURCHARGES)
        .mapToObj(surcharge -> Prices.guide(staffed, surcharge))
        .map(
            guide ->
                programmed
                    .map(
                        lp ->
                            Prices.of(
                                staffed,
                                task -> (guide.byTask()[task] + 2 * lp.byTask()[task]) / 3))
                    .orElse(guide))
        .map(guide -> new Tariff(time, programmed.orElse(rounded), guide, payrolls, crews))
        .toList();
  }

  /** A bound on the cost of the whole line. */
  long lineBound(StaffedLine staffed) {
    long priced = payrolls.atLeast(Math.max(time.total(), packing.total()));
    long oneEach = staffed.size() * Arrays.stream(staffed.costs).max().orElseThrow();
    return payrolls.atLeast(
        crews.leastCost(crews.open(TaskSets.empty(staffed.size())), priced, oneEach, ROOT_STEPS));
  }
}
