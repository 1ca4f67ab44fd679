package org.taktline.solver.builtin.localsearch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Piece;
import org.taktline.core.support.Limits;
import org.taktline.solver.builtin.instance.StationIntervals;

/**
 * The one mutable balance of the general search. It always keeps the precedences and the pins.
 * Overloads are the business of a {@link Cost}, and pieces that should stay apart may clash.
 *
 * <p>A move is first staged, which updates only the sums and the people, and is then either
 * committed or undone. Most are undone, so that takes no more than swapping rows back.
 */
final class Solution {
  /** The station of a piece that is not in play. */
  static final int NOWHERE = -1;

  final SearchInstance instance;
  final Staff staff;
  final int[] stationOf;

  /** By station and kind of amount. */
  final double[][] sums;

  /** The stations whose sums the staged move has changed. */
  final int[] touched = new int[Move.CAPACITY];

  int touchedCount;

  private final double[][] spareSums;

  /** By station: the number of pieces, with the staged move and without it. */
  private final int[] sizes;

  private final int[] listed;
  private final int[][] piecesAt;
  private final int[] slot;
  private final int[] origins = new int[Move.CAPACITY];
  private final boolean mayClash;
  private int clashes;

  private Solution(SearchInstance instance, Limits limits) {
    this.instance = instance;
    stationOf = new int[instance.taskOf.length];
    Arrays.fill(stationOf, NOWHERE);
    slot = new int[stationOf.length];
    sums = new double[limits.stations()][instance.amounts[0].length];
    spareSums = new double[Move.CAPACITY][instance.amounts[0].length];
    sizes = new int[limits.stations()];
    listed = new int[limits.stations()];
    piecesAt = new int[limits.stations()][0];
    mayClash = Stream.of(instance.rivals).anyMatch(groups -> groups.length > 0);
    staff = new Staff(this, limits.operators());
  }

  /**
   * The solution within some limits that is nearest to a balance, which may break any rule but that
   * its pieces make up the tasks. If there are too few stations, neighbours at a random place are
   * merged. There is none if the pins cannot be kept, or nobody is to work.
   */
  static Optional<Solution> near(
      SearchInstance instance, Candidate balance, Limits limits, RandomSource random) {
    int[] latest = StationIntervals.latest(instance.line, limits.stations());
    if (IntStream.of(latest).anyMatch(station -> station < 0)
        || instance.problem.has(Feature.OPERATORS) && limits.operators() == 0) {
      return Optional.empty();
    }
    int[] wanted = new int[instance.taskOf.length];
    Arrays.fill(wanted, NOWHERE);
    int lost = Math.max(0, balance.stationCount() - limits.stations());
    int seam = random.below(limits.stations());
    for (Piece piece : balance.pieces()) {
      int station =
          piece.station() <= seam ? piece.station() : Math.max(seam, piece.station() - lost);
      int[] own = instance.piecesOf[instance.line.mergedInto()[piece.task()]];
      wanted[own[own.length > 1 ? 1 + piece.part() : 0]] = station;
    }
    Solution solution = new Solution(instance, limits);
    solution.place(wanted, latest);
    solution.staff.hire(balance, random);
    return Optional.of(solution);
  }

  private void place(int[] wanted, int[] latest) {
    Move move = new Move(instance);
    for (int task : instance.line.graph().order()) {
      for (int piece : instance.piecesOf[task]) {
        if (wanted[piece] != NOWHERE) {
          int first = Math.max(earliest(piece), Math.min(wanted[piece], latest[task]));
          move.clear();
          move.add(piece, instance.line.zoning().stations(task).next(first));
          stage(move);
          commit(move);
        }
      }
    }
  }

  int stations() {
    return sizes.length;
  }

  int size(int station) {
    return sizes[station];
  }

  /** One of the pieces of a station that has some. */
  int anyPieceAt(int station, RandomSource random) {
    return piecesAt[station][random.below(listed[station])];
  }

  /** One of the pieces in play, of a task that can move. */
  int anyPiece(RandomSource random) {
    int piece = instance.movable[random.below(instance.movable.length)];
    int[] own = instance.piecesOf[piece];
    while (stationOf[piece] == NOWHERE) {
      piece = own[1 + random.below(own.length - 1)];
    }
    return piece;
  }

  /** The first station that the piece's predecessors leave to it. */
  int earliest(int piece) {
    int earliest = 0;
    for (int other : instance.before[piece]) {
      earliest = Math.max(earliest, stationOf[other]);
    }
    return earliest;
  }

  /** The last station that its successors leave to it. */
  int latest(int piece) {
    int latest = stations() - 1;
    for (int other : instance.after[piece]) {
      latest = stationOf[other] == NOWHERE ? latest : Math.min(latest, stationOf[other]);
    }
    return latest;
  }

  /** The number of pairs that share a station, but should not. */
  int clashes() {
    return clashes;
  }

  /** How many clashes the move would add; negative if it ends some. */
  int clashChange(Move move) {
    if (!mayClash) {
      return 0;
    }
    int change = 0;
    for (int index = 0; index < move.size; index++) {
      int piece = move.pieces[index];
      origins[index] = stationOf[piece];
      change += rivalsAt(move.destinations[index], piece) - rivalsAt(stationOf[piece], piece);
      stationOf[piece] = move.destinations[index];
    }
    for (int index = 0; index < move.size; index++) {
      stationOf[move.pieces[index]] = origins[index];
    }
    return change;
  }

  private int rivalsAt(int station, int piece) {
    int count = 0;
    for (int[] group : instance.rivals[piece]) {
      for (int other : group) {
        count += stationOf[other] == station && other != piece ? 1 : 0;
      }
    }
    return station == NOWHERE ? 0 : count;
  }

  void stage(Move move) {
    touchedCount = 0;
    for (int index = 0; index < move.size; index++) {
      int piece = move.pieces[index];
      shift(stationOf[piece], instance.amounts[piece], -1);
      shift(move.destinations[index], instance.amounts[piece], 1);
    }
    staff.swap(move);
  }

  private void shift(int station, double[] amounts, int sign) {
    if (station == NOWHERE) {
      return;
    }
    double[] from = sums[station];
    int index = 0;
    while (index < touchedCount && touched[index] != station) {
      index++;
    }
    if (index == touchedCount) {
      touched[touchedCount++] = station;
      sums[station] = spareSums[index];
      spareSums[index] = from;
    }
    double[] to = sums[station];
    for (int kind = 0; kind < amounts.length; kind++) {
      to[kind] = from[kind] + sign * amounts[kind];
    }
    sizes[station] += sign;
  }

  void undo(Move move) {
    for (int index = 0; index < touchedCount; index++) {
      int station = touched[index];
      double[] staged = sums[station];
      sums[station] = spareSums[index];
      spareSums[index] = staged;
      sizes[station] = listed[station];
    }
    staff.swap(move);
  }

  void commit(Move move) {
    clashes += clashChange(move);
    for (int index = 0; index < move.size; index++) {
      relist(move.pieces[index], move.destinations[index]);
    }
  }

  private void relist(int piece, int to) {
    int from = stationOf[piece];
    if (from != NOWHERE) {
      int last = piecesAt[from][--listed[from]];
      piecesAt[from][slot[piece]] = last;
      slot[last] = slot[piece];
    }
    stationOf[piece] = to;
    if (to != NOWHERE) {
      if (listed[to] == piecesAt[to].length) {
        piecesAt[to] = Arrays.copyOf(piecesAt[to], 2 * listed[to] + 4);
      }
      slot[piece] = listed[to]++;
      piecesAt[to][slot[piece]] = piece;
    }
  }

  /** The pieces and the operators, in the tasks of the problem. */
  Candidate toCandidate() {
    List<Piece> pieces = new ArrayList<>();
    for (int task = 0; task < instance.problem.taskCount(); task++) {
      for (int piece : instance.piecesOf[instance.line.mergedInto()[task]]) {
        if (stationOf[piece] != NOWHERE) {
          pieces.add(new Piece(task, instance.partOf[piece], stationOf[piece]));
        }
      }
    }
    Candidate placed = Candidate.of(pieces);
    return staff.operators == 0 ? placed : placed.withOperators(staff.personAt);
  }
}
