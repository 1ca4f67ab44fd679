package org.taktline.solver.heuristics.local;

/**
 * What a {@link LocalSearch} minimises. It keeps whatever state makes a move cheap to judge. Most
 * costs are a {@link StationCost}.
 */
public interface Cost {
  /** Works out its state from scratch. */
  void reset(Placement placement);

  /** The cost of the placement as it is. It is finite: use a penalty for what is forbidden. */
  double value();

  /** The part of the value that is due to a station, 0 or more. The search looks there first. */
  double shareOf(int station);

  /** How much the move would add to the value. */
  double change(Move move);

  /** Follows a move that the placement has just made. */
  void apply(Move move);

  /** Whether nothing forbidden is left. Such a placement ranks above all others. */
  boolean isFeasible();
}
