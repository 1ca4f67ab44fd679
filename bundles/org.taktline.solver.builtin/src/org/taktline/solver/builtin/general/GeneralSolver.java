package org.taktline.solver.builtin.general;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.builtin.construction.Starts;
import org.taktline.solver.builtin.localsearch.GeneralSearch;
import org.taktline.solver.builtin.localsearch.SearchInstance;

/**
 * The solver for any combination of features. The specialists give it a start, on the line with its
 * modes fixed, and a bound, on a {@link Relaxation}. The {@link GeneralSearch} then improves each
 * criterion in turn, and on a small line a linear model proves the result.
 */
public final class GeneralSolver extends AnyCombination {
  /** The shares of the remaining time for the start, the bound and the linear model. */
  private static final double START_SHARE = 0.3;

  private static final double BOUND_SHARE = 0.25;
  private static final double MODEL_SHARE = 0.8;

  /** The most pieces times stations for a linear model to be worth its time. */
  private static final int SMALL_LINE = 1_500;

  private static final int TURNS_BEFORE_MODEL = 4;
  private static final long MOST_DRAWS_PER_TASK = 2_000;

  /** While the objective is open, each tie-break gets this part of its effort. */
  private static final int TIE_DIVISOR = 4;

  @Override
  public void solve(Problem problem, Run run) {
    run.construct();
    SearchInstance instance = new SearchInstance(problem);
    boolean restricts =
        problem.has(Feature.DIVISION)
            || problem.has(Feature.WORKERS) && problem.has(Feature.OPERATORS);
    Optional<Candidate> start = restricts ? solveSimplified(run) : Optional.empty();
    GeneralSearch staffing = new GeneralSearch(instance, run, run.settings().seed());
    start.ifPresent(staffing::staffAndOffer);
    // Without a restriction to solve, the relaxation is the problem itself but for its ties.
    solveRelaxed(run, restricts ? BOUND_SHARE : BOUND_SHARE + START_SHARE)
        .filter(best -> !restricts)
        .ifPresent(staffing::staffAndOffer);
    search(instance, run, start, 0, TURNS_BEFORE_MODEL);
    if (isSmall(run) && !run.shouldStop()) {
      Run slice = run.slice(MODEL_SHARE * run.secondsLeft(), run.settings().threads());
      if (!slice.delegate("cpsat")) {
        slice.delegate("lpsolve");
      }
    }
    search(instance, run, start, TURNS_BEFORE_MODEL, Integer.MAX_VALUE);
  }

  /**
   * No specialist knows both levels and walking, so that line is solved for the fewest operators.
   */
  private static Optional<Candidate> solveSimplified(Run run) {
    Problem problem = run.problem();
    Starts.Simplified simplified = Starts.Simplified.of(problem);
    if (problem.has(Feature.WORKERS) && problem.has(Feature.OPERATORS)) {
      Target fewest =
          Target.fewestOperators(problem.target().cycle(), problem.target().maxStations());
      simplified = simplified.atQuickest(fewest, problem.operators().orElseThrow());
    }
    return simplified.solve(
        run, START_SHARE * run.secondsLeft(), nested -> nested.delegate(Solvers.AUTO));
  }

  private static Optional<Candidate> solveRelaxed(Run run, double share) {
    Optional<Problem> relaxed = Relaxation.of(run.problem());
    if (relaxed.isEmpty() || run.shouldStop() || run.isObjectiveProven()) {
      return Optional.empty();
    }
    Run nested = run.nested(relaxed.get(), share * run.secondsLeft(), run.settings().threads());
    nested.delegate(Solvers.AUTO);
    if (nested.outcome().status() == Outcome.Status.INFEASIBLE) {
      run.proveInfeasible();
    } else {
      run.raiseBound(nested.outcome().bound());
    }
    return nested.best();
  }

  private static boolean isSmall(Run run) {
    Problem problem = run.problem();
    long pieces =
        IntStream.range(0, problem.taskCount()).map(task -> 1 + problem.partCount(task)).sum();
    int stations = run.best().map(Candidate::stationCount).orElse(Starts.roomyCount(run, 0));
    return pieces * Math.max(stations, problem.target().minStations()) <= SMALL_LINE;
  }

  static void search(
      SearchInstance instance, Run run, Optional<Candidate> start, int first, int end) {
    Problem problem = run.problem();

    List<Criterion> ties =
        Stream.of(Criterion.PENALTY, Criterion.SMOOTHNESS, Criterion.OPERATOR_SPREAD)
            .filter(problem.criteria()::contains)
            .toList();
    GeneralSearch.onEachThread(
        run,
        seed -> {
          GeneralSearch search =
              new GeneralSearch(instance, run, seed + (long) first * run.settings().threads());
          for (int turn = first; turn < end && !run.shouldStop(); turn++) {
            long draws = search.draws(MOST_DRAWS_PER_TASK, turn);
            int tries = turn;
            search.anneal(
                run.best()
                    .or(() -> start.filter(rough -> tries % 2 == 0))
                    .orElseGet(() -> Starts.rough(run, Starts.roomyCount(run, tries))),
                draws);
            for (Criterion tie : ties) {
              search.anneal(tie, run.isObjectiveProven() ? draws : draws / TIE_DIVISOR);
            }
          }
        });
  }
}
