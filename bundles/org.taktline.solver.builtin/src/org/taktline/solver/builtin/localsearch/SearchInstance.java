package org.taktline.solver.builtin.localsearch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Workers;
import org.taktline.core.problem.Workload;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.DivisionModes;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.recourse.Variation;

/**
 * A problem as the general search sees it: pieces, each with amounts that add up at a station.
 * Piece t is the merged task t, whole; the parts come after those. Threads may share it.
 */
public final class SearchInstance {
  /** Each part adds this to the penalty, so that of two equal balances the less divided wins. */
  private static final double PER_PART = 0x1p-20;

  final Problem problem;
  final ContractedInstance line;
  final Optional<Variation> variation;

  /** By piece: its merged task and its part. */
  final int[] taskOf;

  final int[] partOf;

  /** By merged task: all its pieces, the whole one first; and those of each of its modes. */
  final int[][] piecesOf;

  final int[][][] modes;

  /** By piece: those that come directly before it, and after it. */
  final int[][] before;

  final int[][] after;

  /** By piece: the groups of pieces that share no station, of those that it is in. */
  final int[][][] rivals;

  /**
   * By piece and kind. The kinds are the times by level and workload, and then any penalty; or else
   * those of the variation.
   */
  final double[][] amounts;

  final int workloads;
  final int penaltyKind;

  /** The levels, the cheapest first, and of equally cheap ones the least skilled. */
  final int[] levels;

  /** The merged tasks that may use several stations, or all if none may. */
  final int[] movable;

  final double meanTime;

  /** Prepares a problem with any features. */
  public SearchInstance(Problem problem) {
    this.problem = problem;
    line = ContractedInstance.of(problem);
    variation = problem.uncertainty().map(uncertainty -> Variation.of(problem, line));
    workloads = problem.workloads().size();
    penaltyKind = problem.levelCount() * workloads;
    int[][] members = ContractedInstance.members(line.mergedInto());
    // Tasks that share a station stay whole.
    ToIntFunction<int[]> partCount = own -> own.length > 1 ? 0 : problem.partCount(own[0]);
    int[] partCounts = Stream.of(members).mapToInt(partCount).toArray();
    taskOf = new int[line.size() + IntStream.of(partCounts).sum()];
    partOf = new int[taskOf.length];
    piecesOf = new int[line.size()][];
    numberPieces(partCounts);
    Optional<DivisionModes> all = problem.division().map(division -> new DivisionModes(problem));
    modes = new int[line.size()][][];
    Arrays.setAll(modes, task -> modes(task, members[task][0], all));
    before = byPiece(task -> pieces(line.graph().predecessors(task)));
    after = byPiece(task -> pieces(line.graph().successors(task)));
    rivals = rivals();
    amounts = new double[taskOf.length][];
    Arrays.setAll(amounts, piece -> amounts(piece, members[taskOf[piece]]));
    long[] costs = problem.workers().map(Workers::costs).orElse(new long[1]);
    Comparator<Integer> byCost = Indices.falling(costs).thenComparingInt(level -> level);
    levels = Indices.sorted(costs.length, byCost.reversed());
    int[] free = IntStream.range(0, line.size()).filter(this::isMovable).toArray();
    movable = free.length > 0 ? free : line.graph().order();
    meanTime = Math.max(1, Arrays.stream(line.times()).average().orElseThrow());
  }

  /** The contracted tasks. */
  public ContractedInstance line() {
    return line;
  }

  /** No balance on this many stations has a shorter cycle. */
  long leastCycle(int stations) {
    long least = 0;
    for (long[] times : line.workloads()) {
      least = Math.max(least, (Arrays.stream(times).sum() + stations - 1) / stations);
      for (int task = 0; task < times.length; task++) {
        least = Math.max(least, piecesOf[task].length > 1 ? 0 : times[task]);
      }
    }
    return least;
  }

  private void numberPieces(int[] partCounts) {
    int next = line.size();
    for (int task = 0; task < partCounts.length; task++) {
      piecesOf[task] = new int[1 + partCounts[task]];
      for (int part = Piece.WHOLE; part < partCounts[task]; part++) {
        int piece = part == Piece.WHOLE ? task : next++;
        piecesOf[task][1 + part] = piece;
        taskOf[piece] = task;
        partOf[piece] = part;
      }
    }
  }

  private int[][] modes(int task, int original, Optional<DivisionModes> all) {
    if (piecesOf[task].length == 1) {
      return new int[][] {{task}};
    }
    return all.orElseThrow().of(original).stream()
        .map(mode -> IntStream.of(mode.parts()).map(part -> piecesOf[task][1 + part]).toArray())
        .toArray(int[][]::new);
  }

  private int[] pieces(int[] tasks) {
    return taskOf.length == line.size()
        ? tasks
        : IntStream.of(tasks).flatMap(task -> IntStream.of(piecesOf[task])).toArray();
  }

  private int[][] byPiece(IntFunction<int[]> ofTask) {
    return IntStream.of(taskOf).mapToObj(ofTask).toArray(int[][]::new);
  }

  /** A task's parts keep apart from each other: in its apart group, or else as one of their own. */
  private int[][][] rivals() {
    int[][] groups =
        problem.restrictions().apart().stream()
            .map(group -> IntStream.of(group.tasks()).map(task -> line.mergedInto()[task]))
            .map(tasks -> pieces(tasks.toArray()))
            .toArray(int[][]::new);
    int[][][] table = new int[taskOf.length][][];
    for (int piece = 0; piece < table.length; piece++) {
      int[] own = line.zoning().apartGroups(taskOf[piece]);
      table[piece] = new int[own.length][];
      Arrays.setAll(table[piece], index -> groups[own[index]]);
      if (own.length == 0 && partOf[piece] != Piece.WHOLE) {
        table[piece] = new int[][] {IntStream.of(piecesOf[taskOf[piece]]).skip(1).toArray()};
      }
    }
    return table;
  }

  /** What a level cannot do takes two cycles, which no station holds. */
  private double[] amounts(int piece, int[] members) {
    if (variation.isPresent()) {
      double[][] byKind = variation.get().amounts();
      double[] own = new double[byKind.length];
      Arrays.setAll(own, kind -> byKind[kind][piece]);
      return own;
    }
    int part = partOf[piece];
    double[] own = new double[penaltyKind + (problem.has(Feature.DIVISION) ? 1 : 0)];
    for (int kind = 0; kind < penaltyKind; kind++) {
      for (int task : members) {
        long time =
            problem.time(problem.workloads().get(kind % workloads), task, part, kind / workloads);
        own[kind] += time == Workload.NEVER ? 2.0 * problem.target().cycle() + 2 : time;
      }
    }
    if (part != Piece.WHOLE) {
      own[penaltyKind] = problem.division().orElseThrow().penalties()[members[0]][part] + PER_PART;
    }
    return own;
  }

  private boolean isMovable(int task) {
    StationSet allowed = line.zoning().stations(task);
    return allowed.next(allowed.next(0) + 1) >= 0;
  }
}
