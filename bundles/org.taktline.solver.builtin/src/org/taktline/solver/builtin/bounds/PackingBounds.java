package org.taktline.solver.builtin.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * Bin-packing bounds from the dual feasible functions of Fekete and Schepers (2001). They include
 * the halves and thirds of Johnson (1988), and the bound L2 of Martello and Toth (1990).
 */
public final class PackingBounds {
  private static final int MAX_PARTS = 12;
  private static final int MAX_THRESHOLDS = 48;
  private static final int MAX_PAIRS = 200_000;

  private PackingBounds() {}

  /** Returns up to {@code count} weightings, the one that fills the most stations first. */
  public static List<Weighting> strongest(long[] times, long capacity, int count) {
    long[] sizes = Arrays.stream(times).sorted().distinct().toArray();
    int[] counts = new int[sizes.length];
    for (long time : times) {
      counts[Arrays.binarySearch(sizes, time)]++;
    }
    long room = Math.max(1, capacity);
    long[] thresholds = thresholds(sizes, room);
    List<Rated> best = new ArrayList<>();
    for (int parts = 0; parts <= MAX_PARTS && room <= Long.MAX_VALUE / (parts + 1); parts++) {
      Rated winner = new Rated(new Rounding(room, 0, parts), -1);
      for (long threshold : thresholds) {
        Rounding rounding = new Rounding(room, threshold, parts);
        double fill = rounding.fill(sizes, counts);
        winner = fill > winner.fill ? new Rated(rounding, fill) : winner;
      }
      best.add(winner);
    }
    best.sort(Comparator.comparingDouble(rated -> -rated.fill));
    List<Weighting> weightings = new ArrayList<>();
    for (Rated rated : best.subList(0, Math.min(count, best.size()))) {
      long[] weights = Arrays.stream(times).map(rated.rounding).toArray();
      weightings.add(new Weighting(weights, rated.rounding.applyAsLong(room)));
    }
    return weightings;
  }

  /** A threshold gains only where it rounds a long task up, so those are the ones to try. */
  private static long[] thresholds(long[] sizes, long capacity) {
    long[] all =
        Arrays.stream(sizes)
            .map(size -> capacity - size + 1)
            .filter(t -> t <= capacity / 2)
            .toArray();
    int kept = Math.min(all.length, Math.min(MAX_THRESHOLDS, MAX_PAIRS / (sizes.length + 1)));
    long[] thresholds = new long[kept + 1];
    for (int index = 0; index < kept; index++) {
      thresholds[index + 1] = all[(int) ((long) index * all.length / kept)];
    }
    return thresholds;
  }

  private record Rated(Rounding rounding, double fill) {}

  /**
   * Drops the times below a threshold and makes those that leave less than it free fill a station;
   * then, unless {@code parts} is 0, rounds down to multiples of one part in {@code parts + 1}.
   */
  private record Rounding(long capacity, long threshold, int parts) implements LongUnaryOperator {
    @Override
    public long applyAsLong(long time) {
      long size = time < threshold ? 0 : time > capacity - threshold ? capacity : time;
      if (parts == 0) {
        return size;
      }
      long steps = size * (parts + 1) / capacity;
      return steps * (steps * capacity == size * (parts + 1) ? parts : parts + 1);
    }

    double fill(long[] sizes, int[] counts) {
      double total = 0;
      for (int index = 0; index < sizes.length; index++) {
        total += (double) counts[index] * applyAsLong(sizes[index]);
      }
      return total / applyAsLong(capacity);
    }
  }
}
