package org.taktline.solver.builtin.general;

import java.util.Optional;
import java.util.stream.IntStream;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.builtin.bounds.Relaxation;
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

  @Override
  public void solve(Problem problem, Run run) {
    run.construct();
    GeneralSearch search = new GeneralSearch(new SearchInstance(problem), run);
    boolean paidOperators = problem.has(Feature.WORKERS) && problem.has(Feature.OPERATORS);
    if (paidOperators || problem.has(Feature.DIVISION)) {
      solveSimplified(run, paidOperators).ifPresent(search::staffAndOffer);
      Relaxation.solve(run, BOUND_SHARE * run.secondsLeft());
    } else {
      // The relaxation is then the problem itself, but for its ties.
      Relaxation.solve(run, 2 * BOUND_SHARE * run.secondsLeft()).ifPresent(search::staffAndOffer);
    }
    search.onEachThread((own, thread) -> takeTurns(own, run, TURNS_BEFORE_MODEL));
    Run slice = run.slice(MODEL_SHARE * run.secondsLeft());
    if (isSmall(run) && !run.shouldStop() && !slice.delegate("cpsat")) {
      slice.delegate("lpsolve");
    }
    search.onEachThread((own, thread) -> takeTurns(own, run, Integer.MAX_VALUE));
  }

  /** No specialist knows both levels and walking, so then the fewest operators are sought. */
  private static Optional<Candidate> solveSimplified(Run run, boolean paidOperators) {
    Problem problem = run.problem();
    Starts.Simplified simplified = Starts.Simplified.of(problem);
    if (paidOperators) {
      Target fewest =
          Target.fewestOperators(problem.target().cycle(), problem.target().maxStations());
      simplified = simplified.atQuickest(fewest, problem.operators().orElseThrow());
    }
    return simplified.solve(run, START_SHARE * run.secondsLeft());
  }

  private static boolean isSmall(Run run) {
    Problem problem = run.problem();
    long pieces =
        IntStream.range(0, problem.taskCount()).map(task -> 1 + problem.partCount(task)).sum();
    int stations = run.best().map(Candidate::stationCount).orElse(Starts.roomyCount(run, 0));
    return pieces * Math.max(stations, problem.target().minStations()) <= SMALL_LINE;
  }

  private static void takeTurns(GeneralSearch search, Run run, int turns) {
    for (int turn = 0; turn < turns && !run.shouldStop(); turn++) {
      search.takeTurn(turn);
    }
  }
}
