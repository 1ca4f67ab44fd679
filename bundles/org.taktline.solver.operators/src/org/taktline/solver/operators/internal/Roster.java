package org.taktline.solver.operators.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.taktline.core.problem.Candidate;
import org.taktline.solver.heuristics.local.Dice;
import org.taktline.solver.heuristics.local.Move;
import org.taktline.solver.heuristics.local.Neighbourhood;
import org.taktline.solver.heuristics.local.Placement;

/**
 * A placement with its crew, and the random changes to both: the moves and swaps of the shared
 * neighbourhood, a station handed to another operator, and two stations exchanging operators.
 */
final class Roster {
  /** One step in so many changes who serves a station. */
  private static final int STAFFING_ODDS = 4;

  private final Shop shop;
  private final Placement placement;
  private final Crew crew;
  private final Dice dice;
  private final Neighbourhood neighbourhood;
  private final int[] movable;

  /** Takes the operators that the balance has, as far as there are as many; the rest greedily. */
  Roster(Shop shop, Candidate balance, int operators, Walking walking, Dice dice) {
    this.shop = shop;
    this.dice = dice;
    placement = Placement.of(shop.line(), shop.stations(), balance);
    crew = new Crew(shop, operators, shop.cycleFor(Double.POSITIVE_INFINITY), walking);
    neighbourhood = new Neighbourhood(placement, dice);
    movable = shop.movableTasks();
    for (int task = 0; task < shop.line().size(); task++) {
      crew.add(task, placement.stationOf(task));
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    int first = dice.below(shop.stations());
    for (int step = 0; step < shop.stations(); step++) {
      int station = (first + step) % shop.stations();
      if (crew.isBusy(station) && !shop.robots()[station] && balance.operator(station) >= 0) {
        int number = numbers.computeIfAbsent(balance.operator(station), unused -> numbers.size());
        crew.staff(station, number < operators ? number : Candidate.NOBODY);
      }
    }
    crew.staffGreedily();
  }

  Crew crew() {
    return crew;
  }

  boolean isValid() {
    return crew.overload() == 0 && placement.clashes() == 0;
  }

  Candidate toCandidate() {
    return crew.toCandidate(shop.line(), placement.toArray());
  }

  /**
   * Tries one random change, and tells whether it stays.
   *
   * @param judge looks at the changed crew, and tells whether to keep it; if its argument is true,
   *     the change ends a clash and is kept in any case
   */
  boolean step(Predicate<Boolean> judge) {
    return movable.length == 0 || dice.below(STAFFING_ODDS) == 0 ? restaff(judge) : shift(judge);
  }

  private boolean restaff(Predicate<Boolean> judge) {
    int station = dice.below(shop.stations());
    int other = dice.below(shop.stations());
    int from = crew.operatorOf(station);
    int to = crew.operatorOf(other);
    if (from == to || from == Candidate.NOBODY || to == Candidate.NOBODY || !crew.isBusy(station)) {
      return false;
    }
    boolean exchange = dice.below(3) > 0;
    crew.staff(station, exchange ? to : dice.below(crew.operators()));
    if (exchange) {
      crew.staff(other, from);
    }
    if (judge.test(false)) {
      return true;
    }
    crew.staff(station, from);
    if (exchange) {
      crew.staff(other, to);
    }
    return false;
  }

  private boolean shift(Predicate<Boolean> judge) {
    if (!neighbourhood.draw(movable[dice.below(movable.length)])) {
      return false;
    }
    Move move = neighbourhood.move();
    int clashes = placement.clashChange(move);
    if (clashes > 0) {
      return false;
    }
    if (!crew.isBusy(move.to()) && !shop.robots()[move.to()]) {
      boolean follows = !shop.robots()[move.from()] && dice.below(2) == 0;
      crew.staff(move.to(), follows ? crew.operatorOf(move.from()) : dice.below(crew.operators()));
    }
    carry(move, move.from(), move.to());
    if (judge.test(clashes < 0)) {
      placement.apply(move);
      return true;
    }
    carry(move, move.to(), move.from());
    return false;
  }

  /** Adds before it removes, so that no station closes in passing. */
  private void carry(Move move, int from, int to) {
    for (int index = 0; index < move.size(); index++) {
      crew.add(move.task(index), index < move.going() ? to : from);
    }
    for (int index = 0; index < move.size(); index++) {
      crew.remove(move.task(index), index < move.going() ? from : to);
    }
  }
}
