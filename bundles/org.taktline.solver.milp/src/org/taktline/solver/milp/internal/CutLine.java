package org.taktline.solver.milp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Division;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Restrictions.Group;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Workload;

/**
 * A line with division as a classic one, which any construction can balance. Each task that is too
 * long for the cycle is cut into its parts of the least penalty, and all others stay whole.
 */
final class CutLine {
  private record Cut(int task, int part) {}

  private final Problem problem;
  private final Division division;

  /** What each task of the classic line stands for. */
  private final List<Cut> cuts = new ArrayList<>();

  /** Where each task's cuts start, and last where they end. */
  private final int[] start;

  /** Takes a problem with division, in which every task fits whole or in parts. */
  CutLine(Problem problem) {
    this.problem = problem;
    division = problem.division().orElseThrow();
    start = new int[problem.taskCount() + 1];
    for (int task = 0; task < problem.taskCount(); task++) {
      for (int part : fits(task, Piece.WHOLE) ? new int[] {Piece.WHOLE} : cheapestParts(task)) {
        cuts.add(new Cut(task, part));
      }
      start[task + 1] = cuts.size();
    }
  }

  /** The classic line, with the same goal. */
  Problem classic() {
    int[][] predecessors =
        cuts.stream()
            .map(cut -> cutsOf(problem.precedence().predecessors(cut.task())))
            .toArray(int[][]::new);
    List<Workload> workloads = problem.workloads().stream().map(this::workload).toList();
    return Problem.builder(new Precedence(predecessors), workloads.get(0), problem.target())
        .workloads(workloads)
        .restrictions(restrictions())
        .build();
  }

  /** The balance that one of the classic line stands for. */
  Candidate restore(Candidate balance) {
    List<Piece> pieces = new ArrayList<>();
    for (Piece piece : balance.pieces()) {
      Cut cut = cuts.get(piece.task());
      pieces.add(new Piece(cut.task(), cut.part(), piece.station()));
    }
    return Candidate.of(pieces);
  }

  private boolean fits(int task, int part) {
    return problem.workloads().stream()
        .allMatch(workload -> workload.time(task, part, 0) <= problem.target().cycle());
  }

  private int[] cheapestParts(int task) {
    int[] usable =
        IntStream.range(0, division.partCount(task)).filter(part -> fits(task, part)).toArray();
    int[] cheapest = {Piece.WHOLE};
    long least = Long.MAX_VALUE;
    for (int subset = 1; subset < 1 << usable.length; subset++) {
      int[] parts = members(subset, usable);
      long penalty = sum(division.penalties()[task], parts);
      if (penalty < least && sum(division.shares()[task], parts) == problem.times()[task]) {
        cheapest = parts;
        least = penalty;
      }
    }
    return cheapest;
  }

  private static int[] members(int subset, int[] all) {
    return IntStream.range(0, all.length)
        .filter(index -> (subset >> index & 1) == 1)
        .map(index -> all[index])
        .toArray();
  }

  private static long sum(long[] values, int[] parts) {
    return Arrays.stream(parts).mapToLong(part -> values[part]).sum();
  }

  private int[] cutsOf(int... tasks) {
    return Arrays.stream(tasks)
        .flatMap(task -> IntStream.range(start[task], start[task + 1]))
        .toArray();
  }

  private Workload workload(Workload whole) {
    long[] times = cuts.stream().mapToLong(cut -> whole.time(cut.task(), cut.part(), 0)).toArray();
    return new Workload(whole.product(), new long[][] {times}, new long[0][]);
  }

  /** A task's parts keep apart from each other: in its own group, or else in a new one. */
  private Restrictions restrictions() {
    Restrictions rules = problem.restrictions();
    Map<Integer, StationSet> pins = new HashMap<>();
    rules
        .pins()
        .forEach(
            (task, allowed) -> Arrays.stream(cutsOf(task)).forEach(cut -> pins.put(cut, allowed)));
    List<Group> apart = new ArrayList<>(ofCuts(rules.apart()));
    int[] groupOf = Restrictions.groupOfEachTask(rules.apart(), problem.taskCount());
    for (int task = 0; task < groupOf.length; task++) {
      if (groupOf[task] < 0 && start[task + 1] - start[task] > 1) {
        apart.add(new Group(problem.taskId(task), cutsOf(task)));
      }
    }
    return new Restrictions(pins, ofCuts(rules.together()), apart);
  }

  private List<Group> ofCuts(List<Group> groups) {
    return groups.stream().map(group -> new Group(group.label(), cutsOf(group.tasks()))).toList();
  }
}
