package org.taktline.solver.builtin.localsearch;

import org.taktline.core.problem.StationSet;
import org.taktline.solver.builtin.instance.Zoning;

/**
 * Shifts and swaps between two stations. A piece takes along those of its station that it would
 * otherwise overtake, so that short chains move as one.
 */
final class Exchanges implements Neighbourhood {
  /** How many pieces are sought to come back, with the odds that their repeats give them. */
  private static final int[] PARTNERS = {0, 0, 1, 1, 1, 1, 1, 2};

  private static final int MOST_PIECES = 8;
  private static final int BLOCKED = -1;

  private final Solution solution;
  private final SearchInstance instance;
  private final Zoning zoning;
  private final RandomSource random;

  Exchanges(Solution solution, RandomSource random) {
    this.solution = solution;
    this.random = random;
    instance = solution.instance;
    zoning = instance.line.zoning();
  }

  @Override
  public boolean draw(int piece, Move move) {
    int from = solution.stationOf[piece];
    boolean forward = random.below(2) == 0;
    move.add(piece, from);
    int reach = gather(move, 0, forward);
    if (reach <= 0) {
      return false;
    }
    int distance = 1 + random.below(reach);
    int to = destination(instance.taskOf[piece], from, forward ? from + distance : from - distance);
    distance = Math.abs(to - from);
    if (to < 0 || distance > reach || !send(move, 0, to)) {
      return false;
    }
    int partners = solution.size(to) == 0 ? 0 : PARTNERS[random.below(PARTNERS.length)];
    for (; partners > 0; partners--) {
      int partner = solution.anyPieceAt(to, random);
      int first = move.size;
      if (first < MOST_PIECES && !move.holds(partner)) {
        move.add(partner, from);
        move.size =
            gather(move, first, !forward) >= distance && send(move, first, from)
                ? move.size
                : first;
      }
    }
    return true;
  }

  /** The wanted station, or else the nearest that the pin allows, short of it if there is one. */
  private int destination(int task, int from, int wanted) {
    if (zoning.allows(task, wanted)) {
      return wanted;
    }
    StationSet allowed = zoning.stations(task);
    int nearer = wanted > from ? allowed.previous(wanted) : allowed.next(wanted);
    if (nearer != from) {
      return nearer;
    }
    return wanted > from ? allowed.next(wanted) : allowed.previous(wanted);
  }

  /**
   * Adds to the move's pieces from {@code first} on all of their station that lie ahead of them.
   *
   * @return how many stations they can then travel together, or {@link #BLOCKED}
   */
  private int gather(Move move, int first, boolean forward) {
    int station = solution.stationOf[move.pieces[first]];
    int reach = forward ? solution.stations() - 1 - station : station;
    for (int index = first; index < move.size && reach > 0; index++) {
      for (int ahead : (forward ? instance.after : instance.before)[move.pieces[index]]) {
        int there = solution.stationOf[ahead];
        if (there == station && !move.holds(ahead)) {
          if (move.size == MOST_PIECES) {
            return BLOCKED;
          }
          move.add(ahead, station);
        } else if (there != station && there != Solution.NOWHERE) {
          if (first > 0 && move.holds(ahead)) {
            return BLOCKED;
          }
          reach = Math.min(reach, Math.abs(there - station));
        }
      }
    }
    return reach;
  }

  /** Sends the move's pieces from {@code first} on to a station, if their pins allow it. */
  private boolean send(Move move, int first, int station) {
    for (int index = first; index < move.size; index++) {
      if (!zoning.allows(instance.taskOf[move.pieces[index]], station)) {
        return false;
      }
      move.destinations[index] = station;
    }
    return true;
  }
}
