package org.taktline.solver.heuristics.local;

import org.taktline.core.problem.StationSet;
import org.taktline.solver.loads.TaskGraph;
import org.taktline.solver.loads.Zoning;

/**
 * Draws random moves and swaps that keep the precedences and pins. A task takes along those of its
 * station that it would otherwise overtake, so that short chains move as one.
 */
public final class Neighbourhood {
  /** How many tasks are sought to come back, with the odds that their repeats give them. */
  private static final int[] PARTNERS = {0, 0, 1, 1, 1, 1, 1, 2};

  private static final int BLOCKED = -1;

  private final Placement placement;
  private final TaskGraph graph;
  private final Zoning zoning;
  private final Dice dice;
  private final Move move = new Move();

  /** Follows the placement as it changes. */
  public Neighbourhood(Placement placement, Dice dice) {
    this.placement = placement;
    this.dice = dice;
    graph = placement.line().graph();
    zoning = placement.line().zoning();
  }

  /** The move that was drawn last. */
  public Move move() {
    return move;
  }

  /** Tries to draw a move of this merged task, and tells whether the attempt gave one. */
  public boolean draw(int task) {
    int from = placement.stationOf(task);
    boolean forward = dice.below(2) == 0;
    move.setSingle(task, from, from);
    int reach = gather(0, from, forward);
    if (reach <= 0) {
      return false;
    }
    int distance = 1 + dice.below(reach);
    move.to = destination(task, forward ? from + distance : from - distance, forward);
    move.going = move.size;
    distance = forward ? move.to - from : from - move.to;
    if (move.to < 0 || distance > reach || !allowed(0, move.to)) {
      return false;
    }
    int partners = placement.size(move.to) == 0 ? 0 : PARTNERS[dice.below(PARTNERS.length)];
    for (int partner = 0; partner < partners; partner++) {
      addPartner(placement.taskAt(move.to, dice.below(placement.size(move.to))), distance, forward);
    }
    return true;
  }

  /** The wanted station, or else the nearest that the pin allows, short of it if there is one. */
  private int destination(int task, int wanted, boolean forward) {
    if (zoning.allows(task, wanted)) {
      return wanted;
    }
    StationSet allowed = zoning.stations(task);
    int nearer = forward ? allowed.previous(wanted) : allowed.next(wanted);
    if (nearer != move.from) {
      return nearer;
    }
    return forward ? allowed.next(wanted) : allowed.previous(wanted);
  }

  /** Lets the task come back, if it can. */
  private void addPartner(int task, int distance, boolean forward) {
    int first = move.size;
    if (first == Move.CAPACITY || move.holds(task)) {
      return;
    }
    move.tasks[move.size++] = task;
    if (gather(first, move.to, !forward) < distance || !allowed(first, move.from)) {
      move.size = first;
    }
  }

  /**
   * Adds to the move's tasks from {@code first} on all of their station that lie ahead of them.
   *
   * @return how many stations they can then travel together, or {@link #BLOCKED}
   */
  private int gather(int first, int station, boolean forward) {
    int reach = forward ? placement.stations() - 1 - station : station;
    for (int index = first; index < move.size && reach > 0; index++) {
      int task = move.tasks[index];
      for (int ahead : forward ? graph.successors(task) : graph.predecessors(task)) {
        int gap = Math.abs(placement.stationOf(ahead) - station);
        if (gap > 0) {
          if (first > 0 && move.holds(ahead)) {
            return BLOCKED;
          }
          reach = Math.min(reach, gap);
        } else if (!move.holds(ahead)) {
          if (move.size == Move.CAPACITY) {
            return BLOCKED;
          }
          move.tasks[move.size++] = ahead;
        }
      }
    }
    return reach;
  }

  private boolean allowed(int first, int station) {
    for (int index = first; index < move.size; index++) {
      if (!zoning.allows(move.tasks[index], station)) {
        return false;
      }
    }
    return true;
  }
}
