package org.taktline.solver.loads;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Workload;

/**
 * A line in the form that a search over station loads needs. Tasks that must share a station are
 * merged into one, which leaves no together groups; without such groups the tasks keep their
 * numbers. A merged task whose members must also stay apart may use no station. Callers must not
 * change the arrays.
 *
 * @param graph the precedences between the merged tasks
 * @param zoning their restrictions
 * @param workloads their times, by workload and task
 * @param mergedInto for each task of the problem, the merged task that holds it
 */
public record Assembly(TaskGraph graph, Zoning zoning, long[][] workloads, int[] mergedInto) {
  /** Merges the tasks of a problem, with their whole times at level 0. */
  public static Assembly of(Problem problem) {
    int[] unit = Units.of(problem.precedence(), problem.restrictions().together());
    int[][] unitAsArc = new int[unit.length][];
    Arrays.setAll(unitAsArc, task -> new int[] {unit[task]});
    int units = Arrays.stream(unit).max().orElse(-1) + 1;
    int[][] members = Arrays.copyOf(TaskGraph.invert(unitAsArc), units);
    List<Workload> loads = problem.workloads();
    long[][] workloads = new long[loads.size()][];
    Arrays.setAll(workloads, index -> sumByUnit(loads.get(index).times(), unit, units));
    return new Assembly(
        mergeArcs(problem.precedence(), unit, members),
        mergeRules(problem.restrictions(), unit, members),
        workloads,
        unit);
  }

  /** Returns the number of merged tasks. */
  public int size() {
    return graph.size();
  }

  /** Returns the times of the first workload. */
  public long[] times() {
    return workloads[0];
  }

  /** Adds up any values of the problem's tasks, such as variances, for the merged tasks. */
  public long[] merge(long[] values) {
    return sumByUnit(values, mergedInto, size());
  }

  /** Returns the station of each task of the problem, from that of each merged task. */
  public int[] expand(int[] stations) {
    return Arrays.stream(mergedInto).map(unit -> stations[unit]).toArray();
  }

  private static long[] sumByUnit(long[] values, int[] unit, int units) {
    long[] sums = new long[units];
    for (int task = 0; task < unit.length; task++) {
      sums[unit[task]] += values[task];
    }
    return sums;
  }

  private static TaskGraph mergeArcs(Precedence precedence, int[] unit, int[][] members) {
    int[][] predecessors = new int[members.length][];
    int[] lastSeenBy = new int[members.length];
    Arrays.fill(lastSeenBy, -1);
    int[] found = new int[members.length];
    for (int merged = 0; merged < members.length; merged++) {
      int count = 0;
      for (int task : members[merged]) {
        for (int before : precedence.predecessors(task)) {
          if (unit[before] != merged && lastSeenBy[unit[before]] != merged) {
            lastSeenBy[unit[before]] = merged;
            found[count++] = unit[before];
          }
        }
      }
      predecessors[merged] = Arrays.copyOf(found, count);
    }
    return new TaskGraph(predecessors);
  }

  private static Zoning mergeRules(Restrictions rules, int[] unit, int[][] members) {
    StationSet[] stations = new StationSet[members.length];
    Arrays.fill(stations, StationSet.ALL);
    rules
        .pins()
        .forEach((task, set) -> stations[unit[task]] = set.intersection(stations[unit[task]]));
    int[][] groups = new int[members.length][0];
    int[] groupOf = Restrictions.groupOfEachTask(rules.apart(), unit.length);
    for (int merged = 0; merged < members.length && !rules.apart().isEmpty(); merged++) {
      groups[merged] =
          Arrays.stream(members[merged]).map(task -> groupOf[task]).filter(g -> g >= 0).toArray();
      if (IntStream.of(groups[merged]).distinct().count() < groups[merged].length) {
        stations[merged] = StationSet.NONE;
      }
    }
    return new Zoning(stations, groups);
  }
}
