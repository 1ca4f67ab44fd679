package org.taktline.solver.builtin.exact.classic;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.taktline.solver.builtin.bounds.Simplex;
import org.taktline.solver.builtin.bounds.Simplex.Column;
import org.taktline.solver.builtin.bounds.Weighting;
import org.taktline.solver.builtin.instance.TaskSets;

/**
 * The bin-packing linear programme of Gilmore and Gomory (1961), by column generation with the dual
 * cuts of Valério de Carvalho (2005), for the open tasks of any state.
 *
 * <p>Its prices are rounded to whole weights, and an exact knapsack finds the heaviest station. The
 * resulting {@link Weighting} therefore holds for every state of the line, whatever rounding errors
 * the simplex method made.
 */
final class PackingLp {
  /** Finer times are rounded down to this many parts of the cycle, which keeps the bound valid. */
  static final int MAX_CAPACITY = 2000;

  /** Times are also rounded until no more than this many differ. */
  private static final int MAX_ROWS = 700;

  private static final int UNIT = 1 << 20;

  private final int capacity;
  private final int[] sizes;
  private final int[] counts;

  /** By task: its row, or -1 if it takes no room. */
  private final int[] rowOf;

  private final Simplex simplex;
  private final int[] demand;
  private final int[] weights;
  private final int[] itemRows;

  private final Knapsack knapsack;
  private long pricingSteps;

  PackingLp(long[] times, long cycle, Knapsack knapsack) {
    this.knapsack = knapsack;
    int[] scaled;
    int parts = (int) Math.min(cycle, MAX_CAPACITY);
    do {
      scaled = scale(times, cycle, parts);
      parts = parts * 7 / 8;
    } while (IntStream.of(scaled).distinct().count() > MAX_ROWS + 1);
    capacity = scaled[times.length];
    int[] sizeOf = Arrays.copyOf(scaled, times.length);
    sizes = IntStream.of(sizeOf).filter(size -> size > 0).sorted().distinct().toArray();
    rowOf = IntStream.of(sizeOf).map(size -> Arrays.binarySearch(sizes, size)).toArray();
    counts = new int[sizes.length];
    count(TaskSets.empty(times.length), counts);
    demand = new int[sizes.length];
    weights = new int[sizes.length];
    itemRows =
        IntStream.range(0, sizes.length)
            .flatMap(
                row ->
                    IntStream.range(0, Math.min(counts[row], capacity / sizes[row]))
                        .map(copy -> row))
            .toArray();
    simplex = new Simplex(sizes.length);
    for (int row = 0; row < sizes.length; row++) {
      // A shorter task may take a longer one's place, and the shortest one's may stay empty.
      simplex.add(
          row == 0
              ? new Column(0, new int[] {0}, new double[] {-1})
              : new Column(0, new int[] {row - 1, row}, new double[] {1, -1}));
    }
  }

  long steps() {
    return simplex.steps() + pricingSteps;
  }

  /**
   * Looks for a weighting by which the open tasks fill more than {@code stations}.
   *
   * @param best whether to go on to the optimum, rather than stop at the first such weighting
   */
  Optional<Weighting> refute(long[] done, int stations, boolean best, BooleanSupplier stop) {
    if (sizes.length == 0) {
      return Optional.empty();
    }
    count(done, demand);
    simplex.tidy(2 * sizes.length, 8 * sizes.length + 50);
    simplex.setDemand(demand);
    int pivotsLeft = 50 * sizes.length + 100;
    while (pivotsLeft > 0 && simplex.dualPivot()) {
      pivotsLeft--;
    }
    while (simplex.value() > stations + Simplex.TOLERANCE && !stop.getAsBoolean()) {
      if (pivotsLeft-- > 0 && simplex.primalPivot()) {
        continue;
      }
      int heaviestStation = price();
      boolean last = pivotsLeft < 0 || heaviestStation <= UNIT * (1 + 20 * Simplex.TOLERANCE);
      if ((last || !best) && openWeight() > (long) stations * heaviestStation) {
        long[] byTask = IntStream.of(rowOf).mapToLong(row -> row < 0 ? 0 : weights[row]).toArray();
        return Optional.of(new Weighting(byTask, heaviestStation));
      }
      if (last) {
        break;
      }
      addHeaviestPatterns();
    }
    return Optional.empty();
  }

  /** Returns the scaled times, and after them the scaled cycle. */
  private static int[] scale(long[] times, long cycle, int parts) {
    int[] scaled = new int[times.length + 1];
    Arrays.setAll(
        scaled, task -> task < times.length ? (int) (times[task] * parts / cycle) : parts);
    return scaled;
  }

  private void count(long[] done, int[] byRow) {
    Arrays.fill(byRow, 0);
    for (int task = 0; task < rowOf.length; task++) {
      if (rowOf[task] >= 0 && !TaskSets.contains(done, task)) {
        byRow[rowOf[task]]++;
      }
    }
  }

  private long openWeight() {
    long total = 0;
    for (int row = 0; row < sizes.length; row++) {
      total += (long) weights[row] * demand[row];
    }
    return total;
  }

  /** Rounds the prices to weights, and returns the greatest weight that a station can hold. */
  private int price() {
    for (int row = 0; row < sizes.length; row++) {
      weights[row] = (int) (Math.max(0, Math.min(1, simplex.prices()[row])) * UNIT);
    }
    knapsack.solve(itemRows, sizes, weights, capacity);
    pricingSteps += (long) itemRows.length * (capacity / 64 + 2);
    return Math.max(1, knapsack.heaviest(itemRows.length, capacity));
  }

  /** Adds, for each task as the longest of a station, the heaviest station if it beats the unit. */
  private void addHeaviestPatterns() {
    int toBeat = UNIT + (knapsack.heaviest(itemRows.length, capacity) - UNIT) / 2;
    for (int item = 0; item < itemRows.length; item++) {
      int row = itemRows[item];
      boolean lastCopy = item + 1 == itemRows.length || itemRows[item + 1] != row;
      if (lastCopy && weights[row] + knapsack.heaviest(item, capacity - sizes[row]) > toBeat) {
        simplex.add(pattern(item));
      }
    }
  }

  private Column pattern(int longest) {
    IntStream.Builder rows = IntStream.builder().add(itemRows[longest]);
    int room = capacity - sizes[itemRows[longest]];
    for (int item = longest - 1; item >= 0; item--) {
      if (knapsack.heaviest(item + 1, room) != knapsack.heaviest(item, room)) {
        rows.add(itemRows[item]);
        room -= sizes[itemRows[item]];
      }
    }
    int[] entries = rows.build().toArray();
    double[] ones = new double[entries.length];
    Arrays.fill(ones, 1);
    return new Column(1, entries, ones);
  }
}
