package org.taktline.solver.builtin.exact.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.core.support.Limits;
import org.taktline.core.verify.Smoothness;
import org.taktline.solver.builtin.bounds.HeadsAndTails;
import org.taktline.solver.builtin.bounds.LineEnd;
import org.taktline.solver.builtin.dp.BeamLayer;
import org.taktline.solver.builtin.dp.StateTable;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.TaskSets;
import org.taktline.solver.builtin.loads.LoadEnumerator;
import org.taktline.solver.builtin.loads.OpenEnd;

/**
 * One pass of dynamic programming over the sets of done tasks, a station at a time, in search of a
 * balance within given limits that is smoother than a given value. It is a beam search where it has
 * to drop states or loads, and a proof where it does not.
 *
 * <p>Loads need not be maximal, and no task dominates another: neither rule holds for smoothness.
 */
final class SmoothingBeam {
  /**
   * The smoothest path to a state.
   *
   * @param cost the smoothness of its stations
   * @param rest what the other stations are expected to add
   * @param load the load of its last station
   * @param parent the state before that, in the layer before
   */
  private record Label(double cost, double rest, long load, int parent) {
    double rank() {
      return cost + rest;
    }
  }

  private static final long STEPS_PER_STATE = 3000;

  /** Ranks differ by up to this share in favour of states that have placed the long tasks. */
  private static final double TIE_BREAK = 1e-9;

  /** Where the loads are too many, their range shrinks by this factor until they are not. */
  private static final int SHRINKING = 4;

  private final ContractedInstance line;
  private final Limits limits;
  private final LineEnd side;
  private final int stations;
  private final SmoothnessBound bound;
  private final BooleanSupplier stop;
  private final LoadEnumerator enumerator;
  private final long[] times;
  private final double squares;
  private final List<BeamLayer<Label>> layers = new ArrayList<>();
  private final long[] done;
  private final long[] child;
  private double ceiling;

  /** Costs that differ by no more than this are compared exactly; negative if none need be. */
  private double doubt;

  private boolean complete = true;

  // The state that is being expanded.
  private BeamLayer<Label> next;
  private int parent;
  private double cost;
  private long openWork;
  private double openSquares;
  private int openStations;
  private long greatestLoad;

  /** Starts from one end of the line. Stations that no balance has a use for are left empty. */
  SmoothingBeam(
      Problem problem, ContractedInstance line, Limits limits, LineEnd side, BooleanSupplier stop) {
    this.line = line;
    this.limits = limits;
    this.side = side;
    stations = Math.min(limits.stations(), Limits.of(problem).stations());
    bound = new SmoothnessBound(problem, line.times(), limits);
    this.stop = stop;
    times = line.times();
    squares = 1 + Arrays.stream(times).mapToDouble(time -> (double) time * time).sum();
    enumerator = new LoadEnumerator(side.of(line.graph()), line.zoning(), line.workloads());
    enumerator.stopWhen(stop);
    done = TaskSets.empty(line.size());
    child = done.clone();
    next = layer(1);
  }

  private BeamLayer<Label> layer(int width) {
    return new BeamLayer<>(line.size(), width, Label::rank, dropped -> complete = false);
  }

  /** Whether the pass has dropped nothing, so that no balance is smoother than what it gave. */
  boolean isComplete() {
    return complete;
  }

  /**
   * Makes the pass. Where rounding could hide a gain, it keeps the states that merely tie, and what
   * it gives may be no smoother.
   *
   * @param step see {@link Smoothness#leastStep}
   * @param width about how many states to keep for each station
   * @param mostStates how many states the memory holds in all
   */
  Optional<Candidate> findBelow(Smoothness best, double step, int width, long mostStates) {
    if (bound.of(done, limits.stations()) == Double.POSITIVE_INFINITY
        || bound.ofLine().compareTo(best) >= 0) {
      return Optional.empty();
    }
    doubt = 4 * best.roundingError() < step ? -1 : 2 * best.roundingError();
    ceiling = best.value() + (doubt < 0 ? -step / 2 : doubt);
    next.add(
        done,
        new Label(bound.ofEvenSpread(0, limits.stations() - stations), 0, 0, 0),
        this::isSmoother);
    long room = mostStates;
    OpenEnd end =
        new OpenEnd(side, enumerator, new HeadsAndTails(line, limits.cycle(), stations, true));
    for (int depth = 0; depth < stations && next.size() > 0; depth++) {
      BeamLayer<Label> current = next;
      layers.add(current);
      room -= current.size();
      openStations = stations - depth;
      next = layer((int) Math.max(1, Math.min(width, room / 4)));
      end.depth = depth;
      end.requireDueTasks();
      enumerator.limitSteps(STEPS_PER_STATE * (1 + width / current.size()));
      for (parent = 0; parent < current.size(); parent++) {
        if (stop.getAsBoolean()) {
          complete = false;
          return Optional.empty();
        }
        cost = current.read(parent, done).cost();
        expand(side.station(depth, stations));
      }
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
    double allowance = Math.min(ceiling, next.admission()) - cost;
    if (bound.ofEvenSpread(openWork, openStations) >= allowance) {
      return;
    }
    long even = bound.evenLoad(openWork, openStations);
    long below = even - bound.furthestLoad(openWork, openStations, allowance, 0);
    long above = bound.furthestLoad(openWork, openStations, allowance, limits.cycle()) - even;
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
    long capacity = line.workloads().length == 1 ? greatest : limits.cycle();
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
    if (hope + leaning < next.admission()) {
      int known = next.find(child);
      double rest =
          known == StateTable.ABSENT ? bound.of(child, openStations - 1) : next.label(known).rest();
      if (known != StateTable.ABSENT
          || reached + rest < ceiling && reached + rest + leaning < next.admission()) {
        next.add(
            child,
            new Label(reached, known == StateTable.ABSENT ? rest + leaning : rest, load, parent),
            this::isSmoother);
      }
    }
    return 0;
  }

  /** Compares two paths to a state of the layer that is being filled. */
  private boolean isSmoother(Label one, Label other) {
    return Math.abs(one.cost() - other.cost()) > doubt
        ? one.cost() < other.cost()
        : exactCost(one).compareTo(exactCost(other)) < 0;
  }

  private Smoothness exactCost(Label last) {
    long[] loads = new long[layers.size()];
    Label label = last;
    for (int depth = loads.length - 1; depth >= 0; depth--) {
      loads[depth] = label.load();
      label = layers.get(depth).label(label.parent());
    }
    return bound.ofLoads(loads);
  }

  /** The last layer has one state, in which all is done. */
  private Candidate traceBack() {
    int[] stationOf = new int[line.size()];
    BeamLayer<Label> layer = next;
    int state = 0;
    for (int depth = layers.size() - 1; depth >= 0; depth--) {
      state = layer.read(state, done).parent();
      for (int task = TaskSets.next(done, 0); task >= 0; task = TaskSets.next(done, task + 1)) {
        stationOf[task] = side.station(depth, stations);
      }

      layer = layers.get(depth);
    }
    return Candidate.of(line.expand(stationOf));
  }
}
