package org.taktline.solver.builtin.exact.classic;

import org.taktline.solver.builtin.dp.StateTable;

/** What one thread's passes remember: three layers and the parent pointers, within a cap. */
final class LayerMemory {
  /** Each of three layers holds up to twice its width, in arrays that grow by doubling. */
  private static final int STATES_PER_WIDTH = 12;

  private static final long MAX_POINTER_BYTES = 1L << 32;

  final ParentPointers pointers = new ParentPointers();
  StateLayer previous;
  StateLayer current;
  StateLayer next;

  private final int tasks;
  private long bytes;

  LayerMemory(int tasks) {
    this.tasks = tasks;
    previous = new StateLayer(tasks);
    current = new StateLayer(tasks);
    next = new StateLayer(tasks);
  }

  /** Sets the cap, half of which is for the layers and half for the pointers. */
  void limitTo(long maxBytes) {
    bytes = maxBytes;
  }

  /** Returns the greatest width that fits. A proof may go wider, until the pointers fill up. */
  int maxWidth(Pass pass) {
    long perWidth =
        STATES_PER_WIDTH * (StateTable.bytesPerState(tasks) + StateLayer.BYTES_PER_STATE);
    if (!pass.proofOnly()) {
      perWidth = Math.max(perWidth, Integer.BYTES * (tasks + 2L * pass.instance().stations()));
    }
    // A layer's sets lie in one array, whose length is limited too.
    long addressable = (1L << 29) / StateTable.bytesPerState(tasks);
    return (int) Math.max(1, Math.min(addressable, bytes / 2 / perWidth));
  }

  boolean isFull() {
    return pointers.bytes() > Math.min(MAX_POINTER_BYTES, bytes / 2);
  }

  void start(long[] noTasks, long work) {
    pointers.clear();
    previous.reset(1);
    current.reset(1);
    current.offer(noTasks, 0, work, -1);
  }

  void advance() {
    StateLayer spare = previous;
    previous = current;
    current = next;
    next = spare;
  }
}
