package org.taktline.solver.division.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;

/**
 * The classic line that results once each task's way is chosen: its parts become tasks that stay
 * apart.
 *
 * <p>A task whose way is still open is cut wherever any of its ways cuts it, into crumbs that carry
 * no penalty and may share a station. Every way can be made of those, so the line is then a
 * relaxation.
 */
final class PieceLine {
  /** The way of a task that has not been chosen. */
  static final int OPEN = -1;

  private static final int CRUMB = -2;

  private final Problem problem;
  private final Ways ways;
  private final int[] chosen;

  /** By piece: its task, its part, and its times by workload. */
  private final List<Cut> cuts = new ArrayList<>();

  /** Each task's first piece, and last the number of pieces. */
  private final int[] first;

  private record Cut(int task, int part, long[] times) {}

  PieceLine(Problem problem, Ways ways, int[] chosen) {
    this.problem = problem;
    this.ways = ways;
    this.chosen = chosen;
    first = new int[problem.taskCount() + 1];
    for (int task = 0; task < problem.taskCount(); task++) {
      if (chosen[task] == OPEN) {
        crumble(task);
      } else {
        for (int part : ways.of(task).get(chosen[task]).parts()) {
          cuts.add(new Cut(task, part, times(task, part)));
        }
      }
      first[task + 1] = cuts.size();
    }
  }

  private long[] times(int task, int part) {
    return problem.workloads().stream()
        .mapToLong(workload -> workload.time(task, part, 0))
        .toArray();
  }

  private void crumble(int task) {
    long whole = problem.times()[task];
    long[] shares = problem.division().orElseThrow().shares()[task];
    TreeSet<Long> ends = new TreeSet<>(Set.of(whole));
    for (Ways.Way way : ways.of(task)) {
      long end = 0;
      for (int part : way.parts()) {
        end += part == Piece.WHOLE ? whole : shares[part];
        ends.add(end);
      }
    }
    long[] wholeTimes = times(task, Piece.WHOLE);
    long start = 0;
    for (long end : ends) {
      BigInteger share = BigInteger.valueOf(end - start);
      // A part takes at least its share of every workload, so rounding down keeps the relaxation.
      LongUnaryOperator shareOf =
          time ->
              share
                  .multiply(BigInteger.valueOf(time))
                  .divide(BigInteger.valueOf(Math.max(1, whole)))
                  .longValue();
      cuts.add(new Cut(task, CRUMB, Arrays.stream(wholeTimes).map(shareOf).toArray()));
      start = end;
    }
  }

  /** The classic problem on the pieces. */
  Problem toProblem(Target target) {
    int[][] predecessors =
        cuts.stream()
            .map(
                cut ->
                    Arrays.stream(problem.precedence().predecessors(cut.task()))
                        .flatMap(this::piecesOf)
                        .toArray())
            .toArray(int[][]::new);
    List<Workload> workloads =
        IntStream.range(0, problem.workloads().size())
            .mapToObj(
                index -> Workload.of(cuts.stream().mapToLong(cut -> cut.times()[index]).toArray()))
            .toList();
    return Problem.builder(new Precedence(predecessors), workloads.get(0), target)
        .workloads(workloads)
        .restrictions(restrictions())
        .build();
  }

  private IntStream piecesOf(int task) {
    return IntStream.range(first[task], first[task + 1]);
  }

  private Restrictions restrictions() {
    Restrictions own = problem.restrictions();
    Map<Integer, StationSet> pins = new HashMap<>();
    own.pins()
        .forEach((task, stations) -> piecesOf(task).forEach(piece -> pins.put(piece, stations)));
    List<Restrictions.Group> apart =
        new ArrayList<>(own.apart().stream().map(this::ofPieces).toList());
    int[] groupOf = Restrictions.groupOfEachTask(own.apart(), chosen.length);
    for (int task = 0; task < chosen.length; task++) {
      if (groupOf[task] < 0 && chosen[task] != OPEN && first[task + 1] - first[task] > 1) {
        apart.add(new Restrictions.Group(problem.taskId(task), piecesOf(task).toArray()));
      }
    }
    return new Restrictions(pins, own.together().stream().map(this::ofPieces).toList(), apart);
  }

  /** Crumbs may share a station, so only the first stands for its task. */
  private Restrictions.Group ofPieces(Restrictions.Group group) {
    return new Restrictions.Group(
        group.label(),
        Arrays.stream(group.tasks())
            .flatMap(task -> chosen[task] == OPEN ? IntStream.of(first[task]) : piecesOf(task))
            .toArray());
  }

  /** A balance of the pieces as one of the tasks. No way may be open. */
  Candidate toCandidate(Candidate ofPieces) {
    return Candidate.of(
        ofPieces.pieces().stream()
            .map(
                piece ->
                    new Piece(
                        cuts.get(piece.task()).task(),
                        cuts.get(piece.task()).part(),
                        piece.station()))
            .toList());
  }
}
