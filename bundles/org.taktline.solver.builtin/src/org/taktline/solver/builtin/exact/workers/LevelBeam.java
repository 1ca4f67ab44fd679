package org.taktline.solver.builtin.exact.workers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.solver.builtin.dp.BeamLayer;
import org.taktline.solver.builtin.instance.LevelInstance;
import org.taktline.solver.builtin.instance.StationIntervals;
import org.taktline.solver.builtin.instance.TaskGraph;
import org.taktline.solver.builtin.instance.TaskSets;
import org.taktline.solver.builtin.loads.Dominance;
import org.taktline.solver.builtin.loads.LoadEnumerator;
import org.taktline.solver.builtin.loads.LoadVisitor;
import org.taktline.solver.builtin.localsearch.GeneralSearch;

/**
 * One beam search over the sets of done tasks, from one end of the line. A step adds a station with
 * any level and a load that is maximal for it. Each layer holds states of about the same cost, and
 * the least bound of all that were dropped bounds the whole line: a pass that drops nothing of use
 * is a proof.
 */
final class LevelBeam {
  /**
   * The best path to a state.
   *
   * @param cost the cost of its stations
   * @param bound no line that goes through it costs less
   * @param outlook what the guiding prices expect such a line to cost
   * @param stations the number of its stations
   * @param parent the state before its last station, as {@link ExpandedStates} numbers it
   */
  record Label(long cost, long bound, double outlook, int stations, int parent) {
    boolean isCheaperThan(Label other) {
      return cost < other.cost;
    }
  }

  /** The enumeration steps for one state and level, beyond what the width adds. */
  private static final long LEAST_STEPS = 2_000;

  private static final long STEPS_PER_WIDTH = 20;

  /** On a long line there are too many head counts to try, and little to gain from it. */
  private static final int HEAD_COUNT_STEPS = 150;

  private final LevelInstance instance;
  private final CostBounds bounds;
  private final Run run;
  private final Consumer<Candidate> staffing;
  private final boolean backwards;
  private final int width;
  private final LoadEnumerator[] enumerators;
  private final ExpandedStates memory;
  private final TreeMap<Long, BeamLayer<Label>> layers = new TreeMap<>();
  private final int[] deadlines;

  /** Stations from this number on are alike, so that a state need not tell them apart. */
  private final int lastDistinct;

  /** A key is the set of done tasks, and after it one word for the number of stations. */
  private final long[] key;

  private final long[] done;
  private final long[] due;
  private final long cheapest;
  private long droppedBound = Long.MAX_VALUE;
  private boolean memoryFull;

  LevelBeam(
      LevelInstance instance,
      CostBounds bounds,
      Run run,
      boolean backwards,
      int width,
      long bytes) {
    this.instance = instance;
    this.bounds = bounds;
    this.run = run;
    staffing = new GeneralSearch(bounds.pieces(), run)::staffAndOffer;
    this.backwards = backwards;
    this.width = width;
    cheapest = Math.max(1, Arrays.stream(instance.costs).min().orElseThrow());
    done = TaskSets.empty(instance.size());
    due = done.clone();
    key = new long[done.length + 1];
    memory = new ExpandedStates(instance.size(), Long.SIZE * key.length, bytes);
    Problem problem = instance.problem;
    boolean limited =
        problem.target().maxStations() < instance.size() + problem.restrictions().settledFrom();
    lastDistinct = limited ? problem.stationLimit() : problem.restrictions().settledFrom();
    deadlines = StationIntervals.latest(instance.line, problem.stationLimit());
    enumerators =
        Arrays.stream(instance.times).map(this::enumerator).toArray(LoadEnumerator[]::new);
  }

  private LoadEnumerator enumerator(long[][] times) {
    TaskGraph graph = backwards ? instance.line.graph().reversed() : instance.line.graph();
    LoadEnumerator enumerator = new LoadEnumerator(graph, instance.line.zoning(), times);
    enumerator.keepMaximalOnly();
    if (times.length == 1) {
      Function<Object, Dominance> find =
          key ->
              Dominance.of(graph, instance.line.zoning(), times[0]).where(instance::isNeverLonger);
      enumerator.dropDominated(bounds.dominance().computeIfAbsent(List.of(graph, times), find));
    }
    enumerator.require(due);
    enumerator.limitSteps(LEAST_STEPS + STEPS_PER_WIDTH * width);
    enumerator.stopWhen(run::shouldStop);
    return enumerator;
  }

  /** Runs the pass, and tells whether it came to its end, so that a wider one might too. */
  boolean search() {
    layer(0).add(key, new Label(0, 0, 0, 0, ExpandedStates.NO_STATE), Label::isCheaperThan);
    while (!layers.isEmpty()) {
      Map.Entry<Long, BeamLayer<Label>> entry = layers.pollFirstEntry();
      BeamLayer<Label> layer = entry.getValue();
      layer.trim();
      for (int state : layer.byRank()) {
        Label label = layer.read(state, key);
        if (label.bound() < run.objective() && !memory.knowsBetter(key, label.cost())) {
          expand(label, entry.getKey());
        }
        if (memoryFull || run.shouldStop()) {
          return false;
        }
      }
    }
    if (droppedBound == Long.MAX_VALUE && run.best().isEmpty()) {
      run.proveInfeasible();
    } else {
      run.raiseBound(Math.min(droppedBound, run.objective()));
    }
    return true;
  }

  private BeamLayer<Label> layer(long number) {
    return layers.computeIfAbsent(
        number,
        unused ->
            new BeamLayer<>(
                Long.SIZE * key.length, width, Label::outlook, label -> drop(label.bound())));
  }

  /** Notes that states with this bound or more are lost to the pass. */
  private void drop(long bound) {
    droppedBound = Math.min(droppedBound, bound);
  }

  private void expand(Label label, long layerNumber) {
    int state = memory.remember(key, label);
    memoryFull = state == ExpandedStates.NO_STATE;
    if (memoryFull || label.stations() == instance.problem.target().maxStations()) {
      return;
    }
    System.arraycopy(key, 0, done, 0, done.length);
    boolean mayStayEmpty = markDue(label.stations());
    Open open =
        new Open(
            instance.size() - count(done),
            bounds.time().ofOpen(done),
            bounds.packing().ofOpen(done),
            bounds.guide().ofOpen(done),
            bounds.headCounts().open(done));

    for (int level = 0; level < instance.levels(); level++) {
      new Station(label, state, open, level, layerNumber + 1).enumerate();
    }
    if (mayStayEmpty) {
      double outlook = label.cost() + open.guide();
      Label waiting = new Label(label.cost(), label.bound(), outlook, label.stations() + 1, state);
      layer(layerNumber + 1).add(keyAfter(label, new int[0], 0), waiting, Label::isCheaperThan);
    }
  }

  /**
   * Marks the tasks whose pins allow no later station, and tells whether pins may leave this one
   * empty.
   */
  private boolean markDue(int station) {
    if (!instance.line.zoning().hasPins()) {
      return false;
    }
    Arrays.fill(due, 0);
    for (int task = 0; task < deadlines.length; task++) {
      if (deadlines[task] <= station && !TaskSets.contains(done, task)) {
        TaskSets.flip(due, task);
      }
    }
    return count(due) == 0 && station < instance.problem.restrictions().settledFrom();
  }

  private static int count(long[] set) {
    return Arrays.stream(set).mapToInt(Long::bitCount).sum();
  }

  private long[] keyAfter(Label label, int[] tasks, int count) {
    System.arraycopy(done, 0, key, 0, done.length);
    for (int index = 0; index < count; index++) {
      TaskSets.flip(key, tasks[index]);
    }
    key[done.length] = Math.min(label.stations() + 1, lastDistinct);
    return key;
  }

  /** The number of a state's open tasks, and their sum by each set of prices. */
  private record Open(int tasks, double time, double packing, double guide, double[] needs) {}

  /** The next station of one state, at one level. */
  private final class Station implements LoadVisitor {
    private final Label label;
    private final int state;
    private final Open open;
    private final int level;
    private final BeamLayer<Label> layer;
    private final long cost;

    Station(Label label, int state, Open open, int level, long firstLayer) {
      this.label = label;
      this.state = state;
      this.open = open;
      this.level = level;
      cost = label.cost() + instance.costs[level];
      layer = layer(Math.max(firstLayer, cost / cheapest));
    }

    void enumerate() {
      long least = leastTime();
      if (least <= instance.cycle
          && !enumerators[level].enumerate(done, label.stations(), least, instance.cycle, this)) {
        drop(label.bound());
      }
    }

    /** Shorter loads cannot beat the best balance, or cannot get into the layer. */
    private long leastTime() {
      long useful = bounds.time().timeFor(cost + open.time() - (run.objective() - 1), level);
      long admitted = bounds.guide().timeFor(cost + open.guide() - layer.admission(), level);
      if (admitted > useful) {
        double mostWorth = Math.min(admitted - 1, instance.cycle) * bounds.time().perTick()[level];
        drop(Math.max(label.bound(), cost + bounds.reachable().atLeast(open.time() - mostWorth)));
      }
      return Math.max(useful, admitted);
    }

    @Override
    public long visit(int[] tasks, int count, long time) {
      if (count == open.tasks()) {
        finish();
      } else if (count > 0) {
        double rest =
            Math.max(
                open.time() - bounds.time().of(tasks, count),
                open.packing() - bounds.packing().of(tasks, count));
        long bound = Math.max(label.bound(), cost + bounds.reachable().atLeast(rest));
        double outlook = cost + open.guide() - bounds.guide().of(tasks, count);
        if (outlook >= layer.admission()) {
          drop(bound);
        } else if (bound < run.objective() && hasHeadCounts(tasks, count)) {
          layer.add(
              keyAfter(label, tasks, count),
              new Label(cost, bound, outlook, label.stations() + 1, state),
              Label::isCheaperThan);
        }
      }
      return leastTime();
    }

    private boolean hasHeadCounts(int[] tasks, int count) {
      double[] needs = bounds.headCounts().without(open.needs(), tasks, count);
      return bounds.headCounts().mayAfford(needs, run.objective() - 1 - cost, HEAD_COUNT_STEPS);
    }

    private void finish() {
      if (cost < run.objective()) {
        int[] stationOf = memory.stations(state);
        int last = Arrays.stream(stationOf).max().orElseThrow();
        Arrays.setAll(stationOf, task -> backwards ? last - stationOf[task] : stationOf[task]);
        staffing.accept(Candidate.of(instance.line.expand(stationOf)));
      }
    }
  }
}
