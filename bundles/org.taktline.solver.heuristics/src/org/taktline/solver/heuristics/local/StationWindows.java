package org.taktline.solver.heuristics.local;

import java.util.Optional;
import org.taktline.core.problem.Problem;
import org.taktline.solver.loads.Assembly;

/** The stations that pins and precedences leave to each task, whatever the times are. */
public final class StationWindows {
  private StationWindows() {}

  /** The stations that the goal allows, less those that no balance has a use for. */
  public static int usefulStations(Problem problem) {
    return Math.min(
        problem.stationLimit(), problem.taskCount() + problem.restrictions().settledFrom());
  }

  /** Each task's last possible station on a line of this length; negative if it has none. */
  public static int[] latest(Assembly line, int stations) {
    int[] latest = new int[line.size()];
    for (int task : line.graph().reversed().order()) {
      int last = stations - 1;
      for (int next : line.graph().successors(task)) {
        last = Math.min(last, latest[next]);
      }
      latest[task] = line.zoning().stations(task).previous(last);
    }
    return latest;
  }

  /**
   * Stations that keep the pins and precedences and lie near the wanted ones; none if the line is
   * too short for that. If station 0 is wanted for all, they are the earliest possible.
   */
  public static Optional<int[]> nearest(Assembly line, int stations, int[] wanted) {
    int[] latest = latest(line, stations);
    int[] stationOf = new int[line.size()];
    for (int task : line.graph().order()) {
      if (latest[task] < 0) {
        return Optional.empty();
      }
      int first = Math.min(wanted[task], latest[task]);
      for (int before : line.graph().predecessors(task)) {
        first = Math.max(first, stationOf[before]);
      }
      stationOf[task] = line.zoning().stations(task).next(first);
    }
    return Optional.of(stationOf);
  }
}
