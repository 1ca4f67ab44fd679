package org.taktline.solver.heuristics.local;

import java.util.function.BooleanSupplier;

/**
 * Lowers a {@link Cost} by the moves of a {@link Neighbourhood}, for one thread. Each method leaves
 * the placement at the best that it has seen: first by the fewest clashes, then by being feasible,
 * then by value. No move adds a clash, so a placement that starts without any stays so.
 */
public final class LocalSearch {
  private static final int MOVES_BETWEEN_POLLS = 1 << 10;

  /** Values within this share of each other count as equal, for rounding's sake. */
  private static final double TOLERANCE = 1e-11;

  /** The most random moves in one shake. */
  private static final int STRONGEST_SHAKE = 6;

  private static final int DRAWS_PER_SHAKE = 4;
  private static final int MOST_DRAWS_PER_STATION = 400;

  private final Placement placement;
  private final Cost cost;
  private final Dice dice;
  private final BooleanSupplier stop;
  private final Neighbourhood neighbourhood;
  private final Move move;

  /** The best placement, and the tasks that have moved since it was reached. */
  private final int[] bestStations;

  private final UniqueQueue strayTasks;

  /** The stations that have changed since the descent last looked at them. */
  private final UniqueQueue changedStations;

  private double bestValue;
  private int bestClashes;
  private boolean bestFeasible;
  private double goal = Double.NEGATIVE_INFINITY;
  private long draws;
  private long nextPoll;
  private boolean stopped;

  /** Starts at the placement, which it changes, and resets the cost to it. */
  public LocalSearch(Placement placement, Cost cost, Dice dice, BooleanSupplier stop) {
    this.placement = placement;
    this.cost = cost;
    this.dice = dice;
    this.stop = stop;
    neighbourhood = new Neighbourhood(placement, dice);
    move = neighbourhood.move();
    bestStations = placement.toArray();
    strayTasks = new UniqueQueue(bestStations.length);
    changedStations = new UniqueQueue(placement.stations());
    cost.reset(placement);
    keep();
  }

  /** Ends each search as soon as a valid placement has this value or less. */
  public LocalSearch until(double value) {
    goal = value;
    return this;
  }

  /** Whether the best placement is feasible and has no clash. */
  public boolean isValid() {
    return bestClashes == 0 && bestFeasible;
  }

  /** Whether the best placement is valid and meets the value given to {@link #until}. */
  public boolean hasArrived() {
    return bestValue <= goal && isValid();
  }

  /**
   * Variable neighbourhood search (Mladenović and Hansen 1997). Each round shakes the line near one
   * station and descends from the stations that changed. A round without gain is followed by a
   * stronger shake, and one with a loss is taken back. It needs no scale for the cost.
   *
   * @param patience it ends after about this many draws without gain, some 10 million a second
   */
  public void shakeAndDescend(long patience) {
    for (int station = 0; station < placement.stations(); station++) {
      if (cost.shareOf(station) > 0) {
        changedStations.add(station);
      }
    }
    long lastGain = draws;
    int strength = 0;
    do {
      shake(strength);
      descend();
      int order = compareWithBest();
      if (order <= 0) {
        keep();
      } else {
        returnToBest();
      }
      lastGain = order < 0 ? draws : lastGain;
      strength = order < 0 ? 1 : strength % STRONGEST_SHAKE + 1;
    } while (draws - lastGain < patience && !isOver());
  }

  /**
   * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) over this many draws. The
   * temperatures are above 0 and in the unit of the cost; a rise of one temperature is accepted one
   * time in e.
   */
  public void anneal(double hot, double cold, long length) {
    long stages = 1 + length / MOVES_BETWEEN_POLLS;
    for (long stage = 0; stage < stages && !isOver(); stage++) {
      double temperature = hot * Math.pow(cold / hot, (stage + 1.0) / stages);
      for (int step = 0; step < MOVES_BETWEEN_POLLS; step++) {
        if (attempt(dice.below(bestStations.length), temperature) && compareWithBest() < 0) {
          keep();
        }
      }
    }
    returnToBest();
  }

  private void shake(int strength) {
    int station = troubledStation();
    int made = 0;
    for (int tries = 0; made < strength && tries < DRAWS_PER_SHAKE * strength; tries++) {
      if (placement.size(station) > 0
          && draw(anyTaskAt(station))
          && placement.clashChange(move) <= 0) {
        make();
        changedStations.add(move.from);
        changedStations.add(move.to);
        station = dice.below(2) == 0 ? move.from : move.to;
        made++;
      }
    }
  }

  /** Mostly a station drawn by its share of the cost, and else that of any task. */
  private int troubledStation() {
    draws += 1 + placement.stations() / 16;
    if (dice.below(4) > 0) {
      double left = dice.fraction() * cost.value();
      for (int station = 0; station < placement.stations(); station++) {
        left -= cost.shareOf(station);
        if (left < 0) {
          return station;
        }
      }
    }
    return placement.stationOf(dice.below(bestStations.length));
  }

  /** Samples the moves of each changed station. Those that cost nothing are made too. */
  private void descend() {
    while (!changedStations.isEmpty()) {
      int station = changedStations.remove();
      long size = placement.size(station);
      long tries = isOver() ? 0 : Math.min(MOST_DRAWS_PER_STATION, 2 * size * (size + 2));
      for (; tries > 0 && placement.size(station) > 0; tries--) {
        double before = cost.value();
        if (attempt(anyTaskAt(station), 0) && isBelow(cost.value(), before)) {
          changedStations.add(move.from);
          changedStations.add(move.to);
        }
      }
    }
  }

  private int anyTaskAt(int station) {
    return placement.taskAt(station, dice.below(placement.size(station)));
  }

  private boolean attempt(int task, double temperature) {
    if (!draw(task)) {
      return false;
    }
    // Counting clashes is the dearer test, so it comes last unless one might be ended.
    boolean accepted = dice.accepts(cost.change(move), temperature);
    if (!accepted && placement.clashes() == 0
        || placement.clashChange(move) > (accepted ? 0 : -1)) {
      return false;
    }
    make();
    return true;
  }

  private boolean draw(int task) {
    draws++;
    return neighbourhood.draw(task);
  }

  private void make() {
    placement.apply(move);
    cost.apply(move);
    for (int index = 0; index < move.size; index++) {
      strayTasks.add(move.tasks[index]);
    }
  }

  private boolean isOver() {
    if (draws >= nextPoll) {
      nextPoll = draws + MOVES_BETWEEN_POLLS;
      stopped = stop.getAsBoolean();
    }
    return stopped || hasArrived();
  }

  private int compareWithBest() {
    if (placement.clashes() != bestClashes) {
      return placement.clashes() - bestClashes;
    }
    if (cost.isFeasible() != bestFeasible) {
      return bestFeasible ? 1 : -1;
    }
    return isBelow(cost.value(), bestValue) ? -1 : isBelow(bestValue, cost.value()) ? 1 : 0;
  }

  private static boolean isBelow(double value, double limit) {
    return value < limit - TOLERANCE * Math.abs(limit);
  }

  private void keep() {
    while (!strayTasks.isEmpty()) {
      int task = strayTasks.remove();
      bestStations[task] = placement.stationOf(task);
    }
    bestValue = cost.value();
    bestClashes = placement.clashes();
    bestFeasible = cost.isFeasible();
  }

  private void returnToBest() {
    while (!strayTasks.isEmpty()) {
      int task = strayTasks.remove();
      if (placement.stationOf(task) != bestStations[task]) {
        move.setSingle(task, placement.stationOf(task), bestStations[task]);
        placement.apply(move);
        cost.apply(move);
      }
    }
    // Rounding may have shifted the running value, which must not pass for a gain later.
    bestValue = cost.value();
  }
}
