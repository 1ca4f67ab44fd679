package org.taktline.solver.builtin.exact.classic;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.solver.builtin.bounds.PackingBounds;
import org.taktline.solver.builtin.bounds.Weighting;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.instance.TaskSets;

/**
 * What bin packing says of a line at one cycle time, for any number of stations. It starts with the
 * dual feasible functions, and learns further bounds from the linear programme: first for the whole
 * line, then for single states, for as long as that pays.
 */
final class Packing {
  private static final int FUNCTIONS = 4;
  private static final int MAX_APART_GROUPS = 8;

  /** A function that fills fewer stations than this share of the best one is not kept. */
  private static final double USEFUL_SHARE = 0.9;

  /** With more tasks on a station than this, the programme adds nothing to the capacity bound. */
  private static final double MAX_TASKS_PER_STATION = 4.5;

  /** The programme may take one step for this many of the search, and more for each success. */
  private static final int SEARCH_STEPS_PER_STEP = 16;

  private static final int STEPS_PER_SUCCESS = 20_000;

  final WeightPool pool;

  private final ContractedInstance line;
  private final long cycle;
  private final BooleanSupplier stop;
  private Weighting strongest;
  private long bound;
  private @Nullable PackingLp programme;
  private long credit;

  Packing(ContractedInstance line, long cycle, BooleanSupplier stop) {
    this.line = line;
    this.cycle = cycle;
    this.stop = stop;
    pool = new WeightPool(line.size());
    strongest = new Weighting(line.times(), Math.max(1, cycle));
    for (long[] times : line.workloads()) {
      learn(new Weighting(times, Math.max(1, cycle)));
      for (Weighting weighting : PackingBounds.strongest(times, cycle, FUNCTIONS)) {
        if (weighting.fill() > USEFUL_SHARE * strongest.fill()) {
          learn(weighting);
        }
      }
    }
    learnApartGroups();
  }

  /** Returns a lower bound on the stations of the whole line. */
  long bound() {
    return bound;
  }

  /** Returns the weighting by which the whole line fills the most stations. */
  Weighting strongest() {
    return strongest;
  }

  /** Solves the programme for the whole line, unless that is done or useless. */
  void deepen(Knapsack knapsack) {
    if (programme != null || cycle == 0 || line.size() > MAX_TASKS_PER_STATION * bound) {
      return;
    }
    PackingLp created = new PackingLp(line.times(), cycle, knapsack);
    programme = created;
    created.refute(TaskSets.empty(line.size()), 0, true, stop).ifPresent(this::learn);
    credit = created.steps();
  }

  /** Lets the programme share in the effort that the search has spent. */
  void earn(long searchSteps) {
    credit += searchSteps / SEARCH_STEPS_PER_STEP;
  }

  long steps() {
    PackingLp known = programme;
    return known == null ? 0 : known.steps();
  }

  /** Tells whether the programme, if it may run, shows that more stations are needed. */
  boolean refutes(long[] done, int stationsLeft) {
    PackingLp known = programme;
    if (known == null || known.steps() > credit) {
      return false;
    }
    Optional<Weighting> found = known.refute(done, stationsLeft, false, stop);
    if (found.isPresent()) {
      pool.add(found.get());
      credit += STEPS_PER_SUCCESS;
    }
    return found.isPresent();
  }

  private void learn(Weighting weighting) {
    pool.add(weighting);
    bound = Math.max(bound, weighting.stationsFor(weighting.total()));
    strongest = weighting.fill() > strongest.fill() ? weighting : strongest;
  }

  /** A station holds one task of an apart group, so the largest groups are bounds too. */
  private void learnApartGroups() {
    long[] sizes = new long[line.zoning().groupCount()];
    for (int task = 0; task < line.size(); task++) {
      IntStream.of(line.zoning().apartGroups(task)).forEach(group -> sizes[group]++);
    }
    int[] rising = Indices.sorted(sizes.length, Indices.falling(sizes).reversed());
    for (int place = Math.max(0, rising.length - MAX_APART_GROUPS);
        place < rising.length;
        place++) {
      int group = rising[place];
      long[] members = new long[line.size()];
      Arrays.setAll(
          members,
          task ->
              IntStream.of(line.zoning().apartGroups(task)).anyMatch(own -> own == group) ? 1 : 0);
      learn(new Weighting(members, 1));
    }
  }
}
