package org.taktline.solver.builtin.localsearch;

/**
 * A change to a {@link Solution}: pieces go to other stations, come into play or drop out, and
 * stations go to other operators. The object is reused.
 */
final class Move {
  /** A task may give up twelve parts for as many others. */
  static final int CAPACITY = 32;

  final int[] pieces = new int[CAPACITY];

  /** By entry: the piece's new station, or {@link Solution#NOWHERE}. */
  final int[] destinations = new int[CAPACITY];

  int size;

  final int[] stations = new int[CAPACITY];
  final int[] operators = new int[CAPACITY];
  int handovers;

  /** By piece: its entry if it has one, and else any number. */
  private final int[] entries;

  Move(SearchInstance instance) {
    entries = new int[instance.taskOf.length];
  }

  void clear() {
    size = 0;
    handovers = 0;
  }

  void add(int piece, int destination) {
    entries[piece] = size;
    pieces[size] = piece;
    destinations[size++] = destination;
  }

  void handOver(int station, int operator) {
    stations[handovers] = station;
    operators[handovers++] = operator;
  }

  boolean holds(int piece) {
    return entries[piece] < size && pieces[entries[piece]] == piece;
  }
}
