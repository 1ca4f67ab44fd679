package org.taktline.solver.search.internal;

import org.taktline.solver.loads.StateTable;

/** What one thread's passes remember: three layers and the trail, reused and kept within a cap. */
final class Memory {
  /** Each of three layers holds up to twice its width, in arrays that grow by doubling. */
  private static final int STATES_PER_WIDTH = 12;

  private static final long MAX_TRAIL_BYTES = 1L << 32;

  final Trail trail = new Trail();
  Layer previous;
  Layer current;
  Layer next;

  private final int tasks;
  private long bytes;

  Memory(int tasks) {
    this.tasks = tasks;
    previous = new Layer(tasks);
    current = new Layer(tasks);
    next = new Layer(tasks);
  }

  /** Sets the cap, half of which is for the layers and half for the trail. */
  void limitTo(long maxBytes) {
    bytes = maxBytes;
  }

  /**
   * Returns the greatest width that fits. A proof may go wider, and stop when the trail is full.
   */
  int maxWidth(Pass pass) {
    long perWidth = STATES_PER_WIDTH * (StateTable.bytesPerState(tasks) + Layer.BYTES_PER_STATE);
    if (!pass.proofOnly()) {
      perWidth = Math.max(perWidth, Integer.BYTES * (tasks + 2L * pass.question().stations()));
    }
    // A layer's sets lie in one array, whose length is limited too.
    long addressable = (1L << 29) / StateTable.bytesPerState(tasks);
    return (int) Math.max(1, Math.min(addressable, bytes / 2 / perWidth));
  }

  boolean isFull() {
    return trail.bytes() > Math.min(MAX_TRAIL_BYTES, bytes / 2);
  }

  void start(long[] noTasks, long work) {
    trail.clear();
    previous.reset(1);
    current.reset(1);
    current.offer(noTasks, 0, work, -1);
  }

  void advance() {
    Layer spare = previous;
    previous = current;
    current = next;
    next = spare;
  }
}
