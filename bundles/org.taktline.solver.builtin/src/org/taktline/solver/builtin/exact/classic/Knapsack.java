package org.taktline.solver.builtin.exact.classic;

import java.util.Arrays;

/** The 0-1 knapsack by dynamic programming, in one table that all programmes of a thread reuse. */
final class Knapsack {
  /** By item and room: the greatest weight of the items before it. */
  private int[][] heaviest = new int[0][];

  private final int[] shifted;

  Knapsack(int maxCapacity) {
    shifted = new int[maxCapacity + 1];
  }

  /** Fills the table for items that each have the size and the weight of their kind. */
  void solve(int[] kinds, int[] sizes, int[] weights, int capacity) {
    int rows = heaviest.length;
    if (rows <= kinds.length) {
      heaviest = Arrays.copyOf(heaviest, kinds.length + 1);
      for (; rows < heaviest.length; rows++) {
        heaviest[rows] = new int[shifted.length];
      }
    }
    for (int item = 0; item < kinds.length; item++) {
      extend(
          heaviest[item], heaviest[item + 1], sizes[kinds[item]], weights[kinds[item]], capacity);
    }
  }

  /** Returns the greatest weight that the first {@code items} can put into so much room. */
  int heaviest(int items, int room) {
    return heaviest[items][room];
  }

  /** Copying first, and a maximum without a branch, let the compiler use vector instructions. */
  private void extend(int[] without, int[] with, int size, int weight, int capacity) {
    System.arraycopy(without, 0, with, 0, size);
    System.arraycopy(without, 0, shifted, size, capacity + 1 - size);
    for (int room = size; room <= capacity; room++) {
      int gain = shifted[room] + weight - without[room];
      with[room] = without[room] + (gain & ~(gain >> 31));
    }
  }
}
