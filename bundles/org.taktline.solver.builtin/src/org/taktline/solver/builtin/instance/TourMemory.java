package org.taktline.solver.builtin.instance;

import org.taktline.core.problem.Operators;

/** Remembers recent round trips by their set of stations, on lines where that fits one word. */
final class TourMemory implements Walking {
  private static final int MOST_BITS = 16;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final Walking source;
  private final int bits;
  private final long[] sets;
  private final long[] lengths;

  private TourMemory(Walking source, int bits) {
    this.source = source;
    this.bits = bits;
    sets = new long[1 << bits];
    lengths = new long[1 << bits];
  }

  static Walking around(Walking source, Operators rules) {
    int stations = rules.walks().length;
    return stations > Long.SIZE
        ? source
        : new TourMemory(source, Math.min(MOST_BITS, stations + 2));
  }

  @Override
  public long of(int[] stations, int count) {
    long set = 0;
    for (int index = 0; index < count; index++) {
      set |= 1L << stations[index];
    }
    int slot = (int) (set * MIXER >>> Long.SIZE - bits);
    if (sets[slot] != set) {
      sets[slot] = set;
      lengths[slot] = source.of(stations, count);
    }
    return lengths[slot];
  }
}
