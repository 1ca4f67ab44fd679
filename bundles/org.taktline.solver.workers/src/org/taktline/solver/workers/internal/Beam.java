package org.taktline.solver.workers.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.taktline.core.Run;
import org.taktline.core.problem.Problem;
import org.taktline.solver.heuristics.local.StationWindows;
import org.taktline.solver.loads.Dominance;
import org.taktline.solver.loads.LoadEnumerator;
import org.taktline.solver.loads.LoadVisitor;
import org.taktline.solver.loads.TaskGraph;
import org.taktline.solver.loads.TaskSets;
import org.taktline.solver.workers.internal.Layer.Way;

/**
 * One pass of dynamic programming over the sets of done tasks, from one end of the line. A step
 * adds a station with any level and a load that is maximal for it. Layers of equal cost keep only
 * their most promising states, and the least bound of all that were dropped bounds the whole line:
 * a pass that drops nothing of use is a proof.
 */
final class Beam {
  /** The enumeration steps for one state and level, beyond what the width adds. */
  private static final long LEAST_STEPS = 2_000;

  private static final long STEPS_PER_WIDTH = 20;

  /** On a long line there are too many crews to try, and little to gain from it. */
  private static final int CREW_STEPS = 150;

  private final StaffedLine staffed;
  private final Tariff tariff;
  private final Run run;
  private final boolean backwards;
  private final int width;
  private final LoadEnumerator[] enumerators;
  private final Memory memory;
  private final TreeMap<Long, Layer> layers = new TreeMap<>();
  private final int[] deadlines;

  /** Stations from this number on are alike, so that a state need not tell them apart. */
  private final int lastDistinct;

  /** A key is the set of done tasks, and after it one word for the number of stations. */
  private final long[] key;

  private final long[] done;
  private final long[] due;
  private long droppedBound = Long.MAX_VALUE;
  private boolean memoryFull;

  Beam(StaffedLine staffed, Tariff tariff, Run run, boolean backwards, int width, long bytes) {
    this.staffed = staffed;
    this.tariff = tariff;
    this.run = run;
    this.backwards = backwards;
    this.width = width;
    done = TaskSets.empty(staffed.size());
    due = done.clone();
    key = new long[done.length + 1];
    memory = new Memory(staffed.size(), Long.SIZE * key.length, bytes);
    Problem problem = staffed.problem;
    boolean limited =
        problem.target().maxStations() < staffed.size() + problem.restrictions().settledFrom();
    lastDistinct = limited ? problem.stationLimit() : problem.restrictions().settledFrom();
    deadlines = StationWindows.latest(staffed.line, problem.stationLimit());
    enumerators = Arrays.stream(staffed.times).map(this::enumerator).toArray(LoadEnumerator[]::new);
  }

  private LoadEnumerator enumerator(long[][] times) {
    TaskGraph graph = backwards ? staffed.line.graph().reversed() : staffed.line.graph();
    LoadEnumerator enumerator = new LoadEnumerator(graph, staffed.line.zoning(), times);
    enumerator.keepMaximalOnly();
    if (times.length == 1) {
      enumerator.dropDominated(
          Dominance.of(graph, staffed.line.zoning(), times[0]).where(staffed::isNeverLonger));
    }
    enumerator.require(due);
    enumerator.limitSteps(LEAST_STEPS + STEPS_PER_WIDTH * width);
    enumerator.stopWhen(run::shouldStop);
    return enumerator;
  }

  /** Runs the pass, and tells whether it came to its end, so that a wider one might too. */
  boolean search() {
    layer(0).add(key, new Way(0, 0, 0, 0, Memory.NO_STATE));
    while (!layers.isEmpty()) {
      Map.Entry<Long, Layer> entry = layers.pollFirstEntry();
      Layer layer = entry.getValue();
      layer.trim();
      droppedBound = Math.min(droppedBound, layer.droppedBound());
      for (int state : layer.byOutlook()) {
        Way way = layer.read(state, key);
        if (way.bound() < run.objective() && !memory.knowsBetter(key, way.cost())) {
          expand(way, entry.getKey());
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

  private Layer layer(long number) {
    return layers.computeIfAbsent(number, unused -> new Layer(Long.SIZE * key.length, width));
  }

  private void expand(Way way, long layerNumber) {
    int state = memory.remember(key, way);
    memoryFull = state == Memory.NO_STATE;
    if (memoryFull || way.stations() == staffed.problem.target().maxStations()) {
      return;
    }
    System.arraycopy(key, 0, done, 0, done.length);
    boolean mayStayEmpty = markDue(way.stations());
    Open open =
        new Open(
            staffed.size() - count(done),
            tariff.time().ofOpen(done),
            tariff.packing().ofOpen(done),
            tariff.guide().ofOpen(done),
            tariff.crews().open(done));
    long cheapest = Math.max(1, Arrays.stream(staffed.costs).min().orElseThrow());
    for (int level = 0; level < staffed.levels(); level++) {
      long cost = way.cost() + staffed.costs[level];
      new Station(way, state, open, level, layer(Math.max(layerNumber + 1, cost / cheapest)))
          .enumerate();
    }
    if (mayStayEmpty) {
      layer(layerNumber + 1)
          .add(
              keyAfter(way, new int[0], 0),
              new Way(
                  way.cost(), way.bound(), way.cost() + open.guide(), way.stations() + 1, state));
    }
  }

  /**
   * Marks the tasks whose pins allow no later station, and tells whether pins may leave this one
   * empty.
   */
  private boolean markDue(int station) {
    if (!staffed.line.zoning().hasPins()) {
      return false;
    }
    Arrays.fill(due, 0);
    for (int task = 0; task < deadlines.length; task++) {
      if (deadlines[task] <= station && !TaskSets.contains(done, task)) {
        TaskSets.flip(due, task);
      }
    }
    return count(due) == 0 && station < staffed.problem.restrictions().settledFrom();
  }

  private static int count(long[] set) {
    return Arrays.stream(set).mapToInt(Long::bitCount).sum();
  }

  private long[] keyAfter(Way way, int[] tasks, int count) {
    System.arraycopy(done, 0, key, 0, done.length);
    for (int index = 0; index < count; index++) {
      TaskSets.flip(key, tasks[index]);
    }
    key[done.length] = Math.min(way.stations() + 1, lastDistinct);
    return key;
  }

  /** The number of a state's open tasks, and their worth by each price. */
  private record Open(int tasks, double time, double packing, double guide, double[] needs) {}

  /** The next station of one state, at one level. */
  private final class Station implements LoadVisitor {
    private final Way way;
    private final int state;
    private final Open open;
    private final int level;
    private final Layer layer;
    private final long cost;

    Station(Way way, int state, Open open, int level, Layer layer) {
      this.way = way;
      this.state = state;
      this.open = open;
      this.level = level;
      this.layer = layer;
      cost = way.cost() + staffed.costs[level];
    }

    void enumerate() {
      long least = leastTime();
      if (least <= staffed.cycle
          && !enumerators[level].enumerate(done, way.stations(), least, staffed.cycle, this)) {
        layer.drop(way.bound());
      }
    }

    /** Shorter loads cannot beat the best balance, or cannot get into the layer. */
    private long leastTime() {
      long useful = tariff.time().timeFor(cost + open.time() - (run.objective() - 1), level);
      long admitted = tariff.guide().timeFor(cost + open.guide() - layer.admission(), level);
      if (admitted > useful) {
        double mostWorth = Math.min(admitted - 1, staffed.cycle) * tariff.time().perTick()[level];
        layer.drop(
            Math.max(way.bound(), cost + tariff.payrolls().atLeast(open.time() - mostWorth)));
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
                open.time() - tariff.time().of(tasks, count),
                open.packing() - tariff.packing().of(tasks, count));
        long bound = Math.max(way.bound(), cost + tariff.payrolls().atLeast(rest));
        double outlook = cost + open.guide() - tariff.guide().of(tasks, count);
        if (outlook >= layer.admission()) {
          layer.drop(bound);
        } else if (bound < run.objective() && hasCrew(tasks, count)) {
          layer.add(
              keyAfter(way, tasks, count),
              new Way(cost, bound, outlook, way.stations() + 1, state));
        }
      }
      return leastTime();
    }

    private boolean hasCrew(int[] tasks, int count) {
      return tariff
          .crews()
          .mayAfford(
              tariff.crews().without(open.needs(), tasks, count),
              run.objective() - 1 - cost,
              CREW_STEPS);
    }

    private void finish() {
      if (cost < run.objective()) {
        int[] stationOf = memory.stations(state);
        int last = Arrays.stream(stationOf).max().orElseThrow();
        Arrays.setAll(stationOf, task -> backwards ? last - stationOf[task] : stationOf[task]);
        run.offer(staffed.staffed(stationOf).orElseThrow());
      }
    }
  }
}
