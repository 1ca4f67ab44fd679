package org.taktline.solver.builtin.dp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.taktline.solver.builtin.instance.Indices;

/**
 * One layer of a beam search over sets of tasks. Each set has the label of the best path to it.
 * When the layer has outgrown its width by half, it keeps the labels of the lowest rank.
 */
public final class BeamLayer<L> {
  /** What a state takes besides its set, with a label of a few numbers. */
  private static final int BYTES_BESIDE = 48;

  private final int width;
  private final StateTable sets;
  private final ToDoubleFunction<L> rank;
  private final Consumer<L> onDrop;
  private List<L> labels = new ArrayList<>();
  private double admission = Double.POSITIVE_INFINITY;

  /** Takes the length of a key, and whom to tell of each label that is dropped. */
  public BeamLayer(int keyBits, int width, ToDoubleFunction<L> rank, Consumer<L> onDrop) {
    this.width = width;
    this.rank = rank;
    this.onDrop = onDrop;
    sets = new StateTable(keyBits, Long.MAX_VALUE);
  }

  /** The most that a state takes, in arrays that have just doubled. */
  public static long bytesPerState(int keyBits) {
    return 2 * StateTable.bytesPerState(keyBits) + BYTES_BESIDE;
  }

  public int size() {
    return labels.size();
  }

  /** A label must have a lower rank to be worth adding. It is infinite until one is dropped. */
  public double admission() {
    return admission;
  }

  /** The number of the state with this key, or {@link StateTable#ABSENT}. */
  public int find(long[] key) {
    return sets.find(key);
  }

  public L label(int state) {
    return labels.get(state);
  }

  /** Copies the state's key, and gives its label. */
  public L read(int state, long[] key) {
    sets.read(state, key);
    return labels.get(state);
  }

  /** Adds a state, or gives a known one this label if it beats the one that it has. */
  public void add(long[] key, L label, BiPredicate<L, L> beats) {
    int state = sets.add(key);
    if (state == StateTable.ABSENT) {
      onDrop.accept(label);
    } else if (state == labels.size()) {
      labels.add(label);
    } else if (beats.test(label, labels.get(state))) {
      labels.set(state, label);
    }
    if (labels.size() > width + width / 2) {
      trim();
    }
  }

  /** Keeps as many as the width allows. */
  public void trim() {
    if (labels.size() <= width) {
      return;
    }
    double[] ranks = labels.stream().mapToDouble(rank).sorted().toArray();
    admission = ranks[width - 1];
    long ties = Arrays.stream(ranks, 0, width).filter(own -> own == admission).count();
    int[] kept = new int[width];
    List<L> keptLabels = new ArrayList<>();
    for (int state = 0; state < labels.size(); state++) {
      L label = labels.get(state);
      double own = rank.applyAsDouble(label);
      if (own < admission || own == admission && ties-- > 0) {
        kept[keptLabels.size()] = state;
        keptLabels.add(label);
      } else {
        onDrop.accept(label);
      }
    }
    sets.retain(kept, width);
    labels = keptLabels;
  }

  /** The states, the most promising first, so that the next layers fill with good ones early. */
  public int[] byRank() {
    return Indices.sorted(
        size(), Comparator.comparing(labels::get, Comparator.comparingDouble(rank)));
  }
}
