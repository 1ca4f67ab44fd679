package org.taktline.solver.builtin.localsearch;

/** A queue of small numbers that holds each of them once at most. */
final class UniqueQueue {
  private final int[] ring;
  private final boolean[] held;
  private int head;
  private int size;

  UniqueQueue(int limit) {
    ring = new int[limit];
    held = new boolean[limit];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int item) {
    if (!held[item]) {
      held[item] = true;
      ring[wrap(head + size++)] = item;
    }
  }

  int remove() {
    int item = ring[head];
    head = wrap(head + 1);
    size--;
    held[item] = false;
    return item;
  }

  private int wrap(int index) {
    return index < ring.length ? index : index - ring.length;
  }
}
