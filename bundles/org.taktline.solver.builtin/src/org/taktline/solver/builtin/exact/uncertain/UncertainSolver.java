package org.taktline.solver.builtin.exact.uncertain;

import org.taktline.core.Capabilities;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.localsearch.GeneralSearch;
import org.taktline.solver.builtin.localsearch.SearchInstance;
import org.taktline.solver.builtin.recourse.Variation;

/**
 * Minimises the pace plus the expected relief time: a balance at mean times, then annealing, and on
 * a small line branch and bound. Effort is counted in steps, so that one thread repeats its result.
 */
public final class UncertainSolver implements Solver {
  /** The most merged tasks for branch and bound. Beyond, it would only use up the time limit. */
  private static final int SMALL_LINE = 30;

  private static final long FIRST_DRAWS_PER_TASK = 400;

  /** A round must have cooled before a short time limit ends it. */
  private static final long MOST_FIRST_DRAWS = 6_000_000;

  /** The effort doubles with each round that gains less than this share, up to so many times. */
  private static final double WORTHWHILE = 1e-4;

  private static final int FRUITLESS_ROUNDS = 5;

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Objective.EXPECTED_CYCLE)
        .withRestrictions()
        .with(Feature.NORMAL_TIMES, Feature.SCENARIO_TIMES, Feature.SIX_POINT_TIMES);
  }

  @Override
  public void solve(Problem problem, Run run) {
    start(problem, run);
    if (run.best().isEmpty() || run.shouldStop()) {
      return;
    }
    ContractedInstance line = ContractedInstance.of(problem);
    Variation variation = Variation.of(problem, line);
    RecourseBranching exact = new RecourseBranching(line, variation, run);
    exact.raiseBound();
    SearchInstance instance = new SearchInstance(problem);
    long draws = Math.min(MOST_FIRST_DRAWS, FIRST_DRAWS_PER_TASK * line.size());
    new GeneralSearch(instance, run).onEachThread((search, thread) -> anneal(search, run, draws));
    exact.raiseBound();
    if (line.size() <= SMALL_LINE) {
      exact.search();
    }
  }

  private static void anneal(GeneralSearch search, Run run, long draws) {
    int fruitless = 0;
    while (fruitless < FRUITLESS_ROUNDS && !run.shouldStop()) {
      double before = run.objective();
      search.anneal(Criterion.OBJECTIVE, draws << fruitless);
      fruitless += run.objective() < before * (1 - WORTHWHILE) ? 0 : 1;
    }
  }

  /** Only restrictions can make a balance hard to find, or rule all out. */
  private static void start(Problem problem, Run run) {
    run.construct();
    if (run.best().isEmpty()) {
      Target any = Target.feasibility(Problem.TICK_LIMIT, problem.target().maxStations());
      Outcome classic =
          run.solve(problem.toBuilder().classic().target(any).build(), run.secondsLeft());
      classic.best().ifPresent(run::offer);
      if (classic.status() == Outcome.Status.INFEASIBLE) {
        run.proveInfeasible();
      }
    }
  }
}
