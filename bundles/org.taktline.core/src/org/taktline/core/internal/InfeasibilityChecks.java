package org.taktline.core.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;
import org.taktline.core.support.Wording;

/** What rules out every balance and shows without a search. */
final class InfeasibilityChecks {
  /** Each holds for all features. They run in this order, and may rely on those before them. */
  private static final List<Predicate<Problem>> CHECKS =
      List.of(
          problem -> unfitTask(problem).isPresent(),
          InfeasibilityChecks::pinsDefyPrecedence,
          InfeasibilityChecks::groupExceedsCycle,
          problem -> new SimpleBounds(problem).stations() > problem.target().maxStations());

  private InfeasibilityChecks() {}

  static boolean anyFails(Problem problem) {
    return CHECKS.stream().anyMatch(check -> check.test(problem));
  }

  private static boolean groupExceedsCycle(Problem problem) {
    return problem.has(Feature.TOGETHER)
        && problem.workloads().stream()
            .anyMatch(
                workload -> new Blocks(problem, workload).largest() > problem.target().cycle());
  }

  /** Names the tasks that fit no station even on their own. */
  static Optional<String> unfitTask(Problem problem) {
    List<Integer> unfit =
        IntStream.range(0, problem.taskCount())
            .filter(task -> !fits(problem, task))
            .boxed()
            .toList();
    if (unfit.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> others = unfit.subList(1, unfit.size());
    String rest =
        others.isEmpty() ? "" : "; " + Wording.tasks(problem, others) + " cannot fit either";
    return Optional.of(whyUnfit(problem, unfit.get(0)) + rest);
  }

  private static boolean fits(Problem problem, int task) {
    return fitsSomeLevel(problem, task, Piece.WHOLE)
        || problem
            .division()
            .filter(division -> partsFit(problem, task, division.shares()[task]))
            .isPresent();
  }

  private static boolean fitsSomeLevel(Problem problem, int task, int part) {
    for (int level = 0; level < problem.levelCount(); level++) {
      if (problem.fits(task, part, level, problem.target().cycle())) {
        return true;
      }
    }
    return false;
  }

  /** Whether some of the parts that fit a station add up to the task. */
  private static boolean partsFit(Problem problem, int task, long[] shares) {
    Set<Long> sums = new HashSet<>(Set.of(0L));
    for (int part = 0; part < shares.length; part++) {
      if (fitsSomeLevel(problem, task, part)) {
        long share = shares[part];
        sums.addAll(sums.stream().map(sum -> sum + share).toList());
      }
    }
    return problem.sumOfShares(task) > 0 && sums.contains(problem.sumOfShares(task));
  }

  private static String whyUnfit(Problem problem, int task) {
    Workload worst =
        Collections.max(
            problem.workloads(),
            Comparator.comparingLong(workload -> workload.quickestTimes()[task]));
    long time = worst.quickestTimes()[task];
    if (time == Workload.NEVER) {
      return "no worker level can do task " + problem.taskId(task);
    }
    boolean hasParts = problem.partCount(task) > 0;
    return "task %s takes %s%s%s, which is longer than the cycle time of %s%s"
        .formatted(
            problem.taskId(task),
            problem.tick().format(time),
            worst.product().isEmpty() ? "" : " for product " + worst.product(),
            problem.workers().isPresent() ? " at its quickest level" : "",
            problem.tick().format(problem.exactCycle()),
            hasParts ? ", and its parts do not fit either" : "");
  }

  /** Puts each task on the first station that its pin and its predecessors allow. */
  private static boolean pinsDefyPrecedence(Problem problem) {
    if (!problem.has(Feature.PINS)) {
      return false;
    }
    int[] earliest = new int[problem.taskCount()];
    for (int task = 0; task < earliest.length; task++) {
      for (int earlier : problem.precedence().predecessors(task)) {
        earliest[task] = Math.max(earliest[task], earliest[earlier]);
      }
      earliest[task] = problem.restrictions().stations(task).next(earliest[task]);
      if (earliest[task] < 0 || earliest[task] >= problem.target().maxStations()) {
        return true;
      }
    }
    return false;
  }
}
