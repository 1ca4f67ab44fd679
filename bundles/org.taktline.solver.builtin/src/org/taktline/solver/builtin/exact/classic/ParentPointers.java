package org.taktline.solver.builtin.exact.classic;

import java.util.Arrays;

/** The loads that led to each expanded state, packed so that a balance can be read back. */
final class ParentPointers {
  static final int START = -1;

  private static final int PAGE_BITS = 14;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private int[][] pages = new int[0][];
  private int pageCount;
  private int end;

  void clear() {
    end = 0;
  }

  long bytes() {
    return (long) Integer.BYTES * end;
  }

  /** Records that the tasks by which two sets differ went on a station. Returns the record. */
  int add(int parentRecord, int station, long[] before, long[] after) {
    int record = end;
    append(parentRecord);
    for (int word = 0; word < after.length; word++) {
      for (long bits = before[word] ^ after[word]; bits != 0; bits &= bits - 1) {
        append((word << 6) + Long.numberOfTrailingZeros(bits));
      }
    }
    append(~station);
    return record;
  }

  /** Writes the station of each task that the record and its ancestors placed. */
  void read(int lastRecord, int[] stations) {
    for (int record = lastRecord; record != START; record = at(record)) {
      int last = record + 1;
      while (at(last) >= 0) {
        last++;
      }
      for (int index = record + 1; index < last; index++) {
        stations[at(index)] = ~at(last);
      }
    }
  }

  private int at(int index) {
    return pages[index >>> PAGE_BITS][index & PAGE_MASK];
  }

  private void append(int value) {
    if (end >>> PAGE_BITS == pageCount) {
      if (pageCount == pages.length) {
        pages = Arrays.copyOf(pages, 2 * pageCount + 1);
      }
      pages[pageCount++] = new int[PAGE_MASK + 1];
    }
    pages[end >>> PAGE_BITS][end & PAGE_MASK] = value;
    end++;
  }
}
