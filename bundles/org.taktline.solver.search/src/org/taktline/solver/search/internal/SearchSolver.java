package org.taktline.solver.search.internal;

import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.solver.smoothing.SmoothingStage;

/** The solver {@code search}: exact for the four classic goals, with every restriction. */
public final class SearchSolver implements Solver {
  /** The share of the time that an unproven goal may take from the smoothing stage. */
  private static final double GOAL_SHARE = 0.5;

  @Override
  public Capabilities capabilities() {
    return Capabilities.classic().withRestrictions().with(Feature.EACH_PRODUCT, Feature.SMOOTHING);
  }

  @Override
  public void solve(Problem problem, Run run) {
    if (!problem.has(Feature.SMOOTHING)) {
      new Search(run).solve();
      return;
    }
    new Search(run.slice(GOAL_SHARE * run.secondsLeft(), run.settings().threads())).solve();
    if (run.best().isEmpty()) {
      new Search(run).solve();
    }
    if (run.best().isPresent() && !run.shouldStop()) {
      SmoothingStage.run(run);
    }
  }
}
