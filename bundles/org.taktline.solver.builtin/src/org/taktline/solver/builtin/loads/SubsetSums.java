package org.taktline.solver.builtin.loads;

import java.util.Arrays;

/**
 * Tells whether the candidates from some position on can add up to a time within a range.
 *
 * <p>The least and the greatest sum are always known. The table of all sums, a tree knapsack over
 * bit sets, is built only once an enumeration has run long enough to repay it, and only for as many
 * of the last positions as fit its room: for none, when times are very fine.
 */
final class SubsetSums {
  private static final int MAX_WORDS = 1 << 17;
  private static final int MAX_ROW_WORDS = 1 << 12;

  private final Candidates candidates;
  private final long[] least;
  private final long[] most;
  private long[] table = new long[0];
  private int rowWords;
  private int rows;
  private int firstTabled;

  SubsetSums(Candidates candidates) {
    this.candidates = candidates;
    least = new long[candidates.task.length + 1];
    most = new long[candidates.task.length + 1];
  }

  /** Starts on a new list of candidates, and returns the words that its table would have. */
  int reset(long capacity) {
    int size = candidates.size;
    least[size] = 0;
    most[size] = 0;
    for (int at = size - 1; at >= 0; at--) {
      least[at] = least[at + 1] + (candidates.required[at] ? candidates.time[at] : 0);
      most[at] = most[at + 1] + candidates.time[at];
    }
    firstTabled = Integer.MAX_VALUE;
    rowWords = (int) Math.min(capacity >>> 6, MAX_ROW_WORDS) + 1;
    rows = rowWords > MAX_ROW_WORDS ? 0 : Math.min(size + 1, MAX_WORDS / rowWords);
    return rows * rowWords;
  }

  void tabulate() {
    if (rows == 0) {
      return;
    }
    if (table.length < rows * rowWords) {
      table = new long[Math.min(MAX_WORDS, 2 * rows * rowWords)];
    }
    firstTabled = candidates.size + 1 - rows;
    int last = row(candidates.size);
    Arrays.fill(table, last, last + rowWords, 0);
    table[last] = 1;
    for (int at = candidates.size - 1; at >= firstTabled; at--) {
      int row = row(at);
      if (candidates.required[at]) {
        Arrays.fill(table, row, row + rowWords, 0);
      } else {
        System.arraycopy(table, row(candidates.skip[at]), table, row, rowWords);
      }
      addShiftedNextRow(row, (int) candidates.time[at]);
    }
  }

  /** Never answers false if some choice adds up to between {@code low} and {@code high}. */
  boolean mayReach(int at, long low, long high) {
    if (low > high || most[at] < low || least[at] > high) {
      return false;
    }
    if (low <= 0 || at < firstTabled) {
      return true;
    }
    int word = row(at) + (int) (low >>> 6);
    int lastWord = row(at) + (int) (high >>> 6);
    long bits = table[word] & -1L << low;
    while (word < lastWord) {
      if (bits != 0) {
        return true;
      }
      bits = table[++word];
    }
    return (bits & -1L >>> 63 - (high & 63)) != 0;
  }

  private int row(int at) {
    return (at - firstTabled) * rowWords;
  }

  private void addShiftedNextRow(int row, int shift) {
    int words = shift >>> 6;
    int bits = shift & 63;
    int source = row + rowWords - words;
    long carry = 0;
    for (int word = words; word < rowWords; word++) {
      long sums = table[source + word];
      table[row + word] |= sums << bits | carry;
      carry = sums >>> 1 >>> 63 - bits;
    }
  }
}
