package org.taktline.solver.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.taktline.core.problem.Candidate;
import org.taktline.solver.loads.Assembly;
import org.taktline.solver.loads.LoadEnumerator;
import org.taktline.solver.loads.TaskSets;

/**
 * One pass of dynamic programming over the sets of done tasks, a station at a time, in search of a
 * balance of one shape that is smoother than a given value. It is a beam search where it has to
 * drop states or loads, and a proof where it does not.
 *
 * <p>Loads need not be maximal, and no task dominates another: neither rule holds for smoothness.
 */
final class Sweep {
  private static final long STEPS_PER_STATE = 3000;

  /** A balance counts as smoother if it is so by this share, for rounding's sake. */
  private static final double MARGIN = 1e-12;

  /** Ranks differ by up to this share in favour of states that have placed the long tasks. */
  private static final double TIE_BREAK = 1e-9;

  /** Where the loads are too many, their range shrinks by this factor until they are not. */
  private static final int SHRINKING = 4;

  private final Assembly line;
  private final Shape shape;
  private final Heading heading;
  private final SmoothnessBound bound;
  private final BooleanSupplier stop;
  private final LoadEnumerator enumerator;
  private final long[] times;
  private final double squares;
  private final List<Layer> layers = new ArrayList<>();
  private final long[] done;
  private final long[] child;
  private double ceiling;
  private boolean complete = true;

  // The state that is being expanded.
  private Layer next;
  private int parent;
  private double cost;
  private long openWork;
  private double openSquares;
  private int openStations;
  private long greatestLoad;

  Sweep(Assembly line, Shape shape, Heading heading, SmoothnessBound bound, BooleanSupplier stop) {
    this.line = line;
    this.shape = shape;
    this.heading = heading;
    this.bound = bound;
    this.stop = stop;
    times = line.times();
    squares = 1 + Arrays.stream(times).mapToDouble(time -> (double) time * time).sum();
    enumerator = new LoadEnumerator(heading.graph(), line.zoning(), line.workloads());
    enumerator.stopWhen(stop);
    done = TaskSets.empty(line.size());
    child = done.clone();
    next = new Layer(line.size(), 1);
  }

  /** Whether the pass has dropped nothing, so that no balance is smoother than what it gave. */
  boolean isComplete() {
    return complete;
  }

  /**
   * Makes the pass.
   *
   * @param width about how many states to keep for each station
   * @param mostStates how many states the memory holds in all
   */
  Optional<Candidate> findBelow(double smoothness, int width, long mostStates) {
    ceiling = smoothness * (1 - MARGIN);
    double spare = bound.ofEvenSpread(0, shape.stations() - heading.stations());
    if (spare + bound.of(done, heading.stations()) >= ceiling) {
      return Optional.empty();
    }
    next.add(done, 0, spare, 0);
    long room = mostStates;
    for (int depth = 0; depth < heading.stations() && next.size() > 0; depth++) {
      Layer current = next;
      layers.add(current);
      room -= current.size();
      openStations = heading.stations() - depth;
      next = new Layer(line.size(), (int) Math.max(1, Math.min(width, room / 4)));
      enumerator.require(heading.dueAt(depth));
      enumerator.limitSteps(STEPS_PER_STATE * (1 + width / current.size()));
      for (parent = 0; parent < current.size(); parent++) {
        if (stop.getAsBoolean()) {
          complete = false;
          return Optional.empty();
        }
        current.read(parent, done);
        cost = current.cost(parent);
        expand(heading.station(depth));
      }
      complete &= next.worstRank() == Double.POSITIVE_INFINITY;
    }
    return next.size() == 0 ? Optional.empty() : Optional.of(traceBack());
  }

  private void expand(int station) {
    openWork = 0;
    openSquares = 0;
    for (int task = 0; task < times.length; task++) {
      long time = TaskSets.contains(done, task) ? 0 : times[task];
      openWork += time;
      openSquares += (double) time * time;
    }
    double allowance = Math.min(ceiling, next.worstRank()) - cost;
    if (bound.ofEvenSpread(openWork, openStations) >= allowance) {
      return;
    }
    long even = bound.evenLoad(openWork, openStations);
    long below = even - bound.furthestLoad(openWork, openStations, allowance, 0);
    long above = bound.furthestLoad(openWork, openStations, allowance, shape.cycle()) - even;
    while (!enumerate(station, even - below, even + above)) {
      complete = false;
      if (below + above <= 1 || stop.getAsBoolean()) {
        return;
      }
      below /= SHRINKING;
      above = above > 1 ? Math.max(1, above / SHRINKING) : above;
    }
  }

  private boolean enumerate(int station, long least, long greatest) {
    greatestLoad = greatest;
    // The enumerator has one capacity for all workloads, and only the first is to be even.
    long capacity = line.workloads().length == 1 ? greatest : shape.cycle();
    return enumerator.enumerate(done, station, least, capacity, this::visit);
  }

  private long visit(int[] tasks, int count, long load) {
    double reached = cost + bound.ofLoad(load);
    double hope = reached + bound.ofEvenSpread(openWork - load, openStations - 1);
    if (load > greatestLoad || hope >= ceiling) {
      return 0;
    }
    System.arraycopy(done, 0, child, 0, done.length);
    double left = openSquares;
    for (int index = 0; index < count; index++) {
      TaskSets.flip(child, tasks[index]);
      left -= (double) times[tasks[index]] * times[tasks[index]];
    }
    double leaning = TIE_BREAK * ceiling * left / squares;
    if (hope + leaning < next.worstRank() && !next.merge(child, parent, reached)) {
      hope = reached + bound.of(child, openStations - 1);
      if (hope < ceiling) {
        next.add(child, parent, reached, hope + leaning);
      }
    }
    return 0;
  }

  /** The last layer has one state, in which all is done. */
  private Candidate traceBack() {
    int[] stationOf = new int[line.size()];
    Layer layer = next;
    int state = 0;
    for (int depth = layers.size() - 1; depth >= 0; depth--) {
      layer.read(state, done);
      for (int task = TaskSets.next(done, 0); task >= 0; task = TaskSets.next(done, task + 1)) {
        stationOf[task] = heading.station(depth);
      }
      state = layer.parent(state);
      layer = layers.get(depth);
    }
    return Candidate.of(line.expand(stationOf));
  }
}
