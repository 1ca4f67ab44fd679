package org.taktline.solver.division.internal;

import java.util.function.BooleanSupplier;
import org.taktline.solver.heuristics.local.Dice;

/**
 * Simulated annealing on a {@link Floor}: it shifts and swaps pieces, and divides and joins tasks.
 */
final class Annealing {
  private static final int MOVES_PER_STAGE = 1 << 10;

  /** A part that is new goes to the emptiest of this many stations. */
  private static final int STATION_DRAWS = 3;

  private static final int NEARBY = 4;

  /** Steps and shares kept for the surcharges: none, gentle and sharp. Each suits other lines. */
  private static final double[][] BREAKOUTS = {{0, 0}, {0.1, 0.99}, {2, 0.9}};

  private final Floor floor;
  private final Dice dice;
  private final double penaltyWeight;
  private final int[] oldStations;
  private double temperature;

  /** The weight is what a tick of penalty costs, against 1 for a tick of overload. */
  Annealing(Floor floor, Dice dice, double penaltyWeight) {
    this.floor = floor;
    this.dice = dice;
    this.penaltyWeight = penaltyWeight;
    oldStations = new int[floor.slots];
  }

  /** Cools until the floor is valid with less than this penalty, and tells whether it got there. */
  boolean cool(double hot, double cold, long moves, double penaltyToBeat, BooleanSupplier stop) {
    long stages = 1 + moves / MOVES_PER_STAGE;
    double[] breakout = BREAKOUTS[dice.below(BREAKOUTS.length)];
    for (long stage = 0; stage < stages && !stop.getAsBoolean(); stage++) {
      temperature = hot * Math.pow(cold / hot, (double) stage / stages);
      floor.raiseSurcharges(breakout[0], breakout[1]);
      for (int move = 0; move < MOVES_PER_STAGE; move++) {
        if (floor.excess() == 0 && floor.penalty() < penaltyToBeat) {
          return true;
        }
        attempt();
      }
    }
    return false;
  }

  /** On a valid floor, makes whole every task that then fits some station. */
  void joinWhereRoomIs() {
    for (int task = 0; task < floor.taskCount(); task++) {
      for (int station = floor.earliest(task);
          floor.way(task) > 0 && station <= floor.latest(task);
          station++) {
        int oldWay = liftAll(task);
        floor.setWay(task, 0);
        for (int piece = 0; piece < floor.pieceCount(task); piece++) {
          floor.put(task * floor.slots + piece, station);
        }
        if (floor.excess() > 0) {
          restore(task, oldWay);
        }
      }
    }
  }

  private double cost() {
    return floor.excess() + floor.surcharge() + penaltyWeight * floor.penalty();
  }

  private void attempt() {
    int slot = drawSlot();
    int task = slot / floor.slots;
    int kind = dice.below(8);
    if (kind == 0 && floor.wayCount(task) > 1) {
      changeWay(task, floor.stationOf(slot));
    } else {
      shift(slot, drawStation(task, floor.stationOf(slot)), kind > 2);
    }
  }

  /** Any piece, with some preference for those at an overloaded station. */
  private int drawSlot() {
    int station = dice.below(floor.stations);
    if (floor.isOverloaded(station)) {
      return floor.slotAt(station, dice.below(floor.size(station)));
    }
    int task = dice.below(floor.taskCount());
    return task * floor.slots + dice.below(floor.pieceCount(task));
  }

  private int drawStation(int task, int near) {
    int reach = dice.below(2) == 0 ? NEARBY : floor.stations;
    int first = Math.max(floor.earliest(task), near - reach);
    return first + dice.below(Math.min(floor.latest(task), near + reach) - first + 1);
  }

  private void shift(int slot, int to, boolean swap) {
    int from = floor.stationOf(slot);
    if (to == from) {
      return;
    }
    double before = cost();
    int partner =
        swap && floor.size(to) > 0 ? floor.slotAt(to, dice.below(floor.size(to))) : Floor.NOWHERE;
    floor.move(slot, to);
    int other = partner / floor.slots;
    boolean swapped =
        partner != Floor.NOWHERE
            && (from < to ? floor.earliest(other) <= from : from <= floor.latest(other));
    if (swapped) {
      floor.move(partner, from);
    }
    if (!dice.accepts(cost() - before, temperature)) {
      if (swapped) {
        floor.move(partner, to);
      }
      floor.move(slot, from);
    }
  }

  private void changeWay(int task, int station) {
    double before = cost();
    int oldWay = liftAll(task);
    floor.setWay(task, dice.below(floor.wayCount(task)));
    int stays = dice.below(floor.pieceCount(task) + 1);
    for (int piece = 0; piece < floor.pieceCount(task); piece++) {
      floor.put(
          task * floor.slots + piece, piece == stays ? station : emptiestOfAFew(task, station));
    }
    if (!dice.accepts(cost() - before, temperature)) {
      restore(task, oldWay);
    }
  }

  private int emptiestOfAFew(int task, int near) {
    int emptiest = drawStation(task, near);
    for (int draw = 1; draw < STATION_DRAWS; draw++) {
      int station = drawStation(task, near);
      emptiest = floor.load(station) < floor.load(emptiest) ? station : emptiest;
    }
    return emptiest;
  }

  /** Lifts the task's pieces, notes where they were, and gives its way. */
  private int liftAll(int task) {
    for (int piece = 0; piece < floor.pieceCount(task); piece++) {
      oldStations[piece] = floor.stationOf(task * floor.slots + piece);
      floor.lift(task * floor.slots + piece);
    }
    return floor.way(task);
  }

  private void restore(int task, int oldWay) {
    for (int piece = 0; piece < floor.pieceCount(task); piece++) {
      floor.lift(task * floor.slots + piece);
    }
    floor.setWay(task, oldWay);
    for (int piece = 0; piece < floor.pieceCount(task); piece++) {
      floor.put(task * floor.slots + piece, oldStations[piece]);
    }
  }
}
