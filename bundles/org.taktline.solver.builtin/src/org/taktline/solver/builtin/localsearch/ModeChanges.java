package org.taktline.solver.builtin.localsearch;

/** The moves of task division: a task is divided, joined, or divided in another mode. */
final class ModeChanges implements Neighbourhood {
  /** A new piece goes to the emptiest of this many stations. */
  private static final int STATION_DRAWS = 3;

  private static final int NEARBY = 4;

  private final Solution solution;
  private final SearchInstance instance;
  private final RandomSource random;

  ModeChanges(Solution solution, RandomSource random) {
    this.solution = solution;
    this.random = random;
    instance = solution.instance;
  }

  @Override
  public boolean draw(int piece, Move move) {
    int task = instance.taskOf[piece];
    if (instance.modes[task].length == 1) {
      return false;
    }
    int[] mode = instance.modes[task][random.below(instance.modes[task].length)];
    int near = solution.stationOf[piece];
    int earliest = solution.earliest(piece);
    int latest = solution.latest(piece);
    int stays = random.below(mode.length + 1);
    for (int index = 0; index < mode.length; index++) {
      int station = index == stays ? near : emptiestOfAFew(near, earliest, latest);
      if (!instance.line.zoning().allows(task, station)) {
        return false;
      }
      move.add(mode[index], station);
    }
    dropOthers(solution, task, move);
    return true;
  }

  /** Takes the task's pieces out of play, but for those that the move places. */
  static void dropOthers(Solution solution, int task, Move move) {
    for (int piece : solution.instance.piecesOf[task]) {
      if (solution.stationOf[piece] != Solution.NOWHERE && !move.holds(piece)) {
        move.add(piece, Solution.NOWHERE);
      }
    }
  }

  /** Makes each divided task whole at the first station where that lowers a feasible cost. */
  static void joinWhereRoomIs(Cost cost) {
    Solution solution = cost.solution;
    Move move = new Move();
    for (int task = 0; task < solution.instance.line.size(); task++) {
      for (int station = solution.earliest(task);
          solution.stationOf[task] == Solution.NOWHERE && station <= solution.latest(task);
          station++) {
        move.clear();
        move.add(task, station);
        dropOthers(solution, task, move);
        if (solution.instance.line.zoning().allows(task, station)
            && solution.clashChange(move) <= 0) {
          if (cost.stage(move) < 0 && !cost.isOverloaded(station)) {
            cost.commit(move);
          } else {
            cost.undo(move);
          }
        }
      }
    }
  }

  private int emptiestOfAFew(int near, int earliest, int latest) {
    int emptiest = Solution.NOWHERE;
    for (int draw = 0; draw < STATION_DRAWS; draw++) {
      int reach = random.below(2) == 0 ? NEARBY : solution.stations();
      int first = Math.max(earliest, near - reach);
      int station = first + random.below(Math.min(latest, near + reach) - first + 1);
      emptiest =
          draw == 0 || solution.sums[station][0] < solution.sums[emptiest][0] ? station : emptiest;
    }
    return emptiest;
  }
}
