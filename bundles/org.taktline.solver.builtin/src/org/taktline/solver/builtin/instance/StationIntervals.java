package org.taktline.solver.builtin.instance;

import java.util.Arrays;
import java.util.Optional;
import org.taktline.core.problem.Candidate;

/** The stations that pins and precedences leave to each task, whatever the times are. */
public final class StationIntervals {
  private StationIntervals() {}

  /** A crude balance: the work spread evenly in precedence order, whatever the pins say. */
  public static Candidate spread(ContractedInstance line, int stations) {
    double work = Arrays.stream(line.times()).sum() + 1.0;
    int[] stationOf = new int[line.size()];
    long done = 0;
    for (int task : line.graph().order()) {
      stationOf[task] = (int) ((done + line.times()[task] / 2.0) / work * stations);
      done += line.times()[task];
    }
    return Candidate.of(line.expand(stationOf));
  }

  /** Each task's last possible station on a line of this length; negative if it has none. */
  public static int[] latest(ContractedInstance line, int stations) {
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

  /** Each task's first possible station; none if the line is too short for the pins. */
  public static Optional<int[]> earliest(ContractedInstance line, int stations) {
    int[] latest = latest(line, stations);
    int[] stationOf = new int[line.size()];
    for (int task : line.graph().order()) {
      if (latest[task] < 0) {
        return Optional.empty();
      }
      int first = 0;
      for (int before : line.graph().predecessors(task)) {
        first = Math.max(first, stationOf[before]);
      }
      stationOf[task] = line.zoning().stations(task).next(first);
    }
    return Optional.of(stationOf);
  }
}
