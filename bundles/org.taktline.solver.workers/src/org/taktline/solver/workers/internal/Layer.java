package org.taktline.solver.workers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.taktline.solver.loads.StateTable;

/**
 * The states that cost about the same so far. It keeps the most promising ones, up to its width.
 */
final class Layer {
  /**
   * The way to a state.
   *
   * @param cost the cost of its stations
   * @param bound no line that goes through it costs less
   * @param outlook what the guide expects such a line to cost
   * @param stations the number of its stations
   * @param parent the state before its last station, as the beam's memory numbers it
   */
  record Way(long cost, long bound, double outlook, int stations, int parent) {}

  private final int width;
  private final StateTable states;
  private List<Way> ways = new ArrayList<>();
  private double admission = Double.POSITIVE_INFINITY;
  private long droppedBound = Long.MAX_VALUE;

  Layer(int keyBits, int width) {
    this.width = width;
    states = new StateTable(keyBits, Long.MAX_VALUE);
  }

  /** A state must have a lower outlook to get in. */
  double admission() {
    return admission;
  }

  /** The least bound of any state that was turned away. */
  long droppedBound() {
    return droppedBound;
  }

  /** Notes that states with this bound or more were not even offered. */
  void drop(long bound) {
    droppedBound = Math.min(droppedBound, bound);
  }

  void add(long[] key, Way way) {
    int state = states.add(key);
    if (state == StateTable.ABSENT) {
      drop(way.bound());
    } else if (state == ways.size()) {
      ways.add(way);
    } else if (way.cost() < ways.get(state).cost()) {
      ways.set(state, way);
    }
    if (ways.size() > width + width / 2) {
      trim();
    }
  }

  /** Keeps as many as the width allows. */
  void trim() {
    if (ways.size() <= width) {
      return;
    }
    double[] outlooks = ways.stream().mapToDouble(Way::outlook).sorted().toArray();
    admission = outlooks[width - 1];
    int ties =
        (int) Arrays.stream(outlooks, 0, width).filter(outlook -> outlook == admission).count();
    int[] kept = new int[width];
    List<Way> keptWays = new ArrayList<>();
    for (int state = 0; state < ways.size(); state++) {
      Way way = ways.get(state);
      if (way.outlook() < admission || way.outlook() == admission && ties-- > 0) {
        kept[keptWays.size()] = state;
        keptWays.add(way);
      } else {
        drop(way.bound());
      }
    }
    states.retain(kept, width);
    ways = keptWays;
  }

  /** The states, the most promising first, so that the next layers fill with good ones early. */
  int[] byOutlook() {
    return IntStream.range(0, ways.size())
        .boxed()
        .sorted(Comparator.comparingDouble(state -> ways.get(state).outlook()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Copies the state's key, and gives the way to it. */
  Way read(int state, long[] key) {
    states.read(state, key);
    return ways.get(state);
  }
}
