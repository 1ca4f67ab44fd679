package org.taktline.solver.builtin.exact.workers;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.builtin.construction.Starts;
import org.taktline.solver.builtin.dp.StateTable;
import org.taktline.solver.builtin.instance.LevelInstance;
import org.taktline.solver.builtin.localsearch.GeneralSearch;
import org.taktline.solver.builtin.localsearch.SearchInstance;

/** The native method for worker levels: beams from both ends, ever wider, until one is a proof. */
public final class WorkersSolver implements Solver {
  private static final int WIDENING = 3;

  /** A pass may remember this part of the heap, and its layers get about as much. */
  private static final int HEAP_PARTS = 8;

  /** The layers that are open at once hold about this many times the width in states. */
  private static final int OPEN_WIDTHS = 16;

  private static final double START_SHARE = 0.3;
  private static final long DRAWS_PER_TASK = 1_000;

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Objective.LEAST_COST)
        .withRestrictions()
        .with(Feature.WORKERS, Feature.EACH_PRODUCT);
  }

  @Override
  public void solve(Problem problem, Run run) {
    LevelInstance instance = new LevelInstance(problem);
    if (instance.hasImpossibleTask()) {
      run.proveInfeasible();
      return;
    }
    List<CostBounds> variants =
        CostBounds.all(instance, run.slice(run.secondsLeft() * START_SHARE, 1)::shouldStop);
    run.raiseBound(variants.get(0).lineBound(instance));
    boolean restricted =
        !problem.restrictions().isEmpty() || problem.target().maxStations() != Target.ANY_STATIONS;
    if (restricted) {
      start(instance, variants.get(0).pieces(), run);
    }
    AtomicInteger passes = new AtomicInteger();
    int threads = Math.min(2, run.settings().threads());
    run.inParallel(Collections.nCopies(threads, () -> widen(instance, variants, run, passes)));
  }

  /** Beams do not see a pin or the last station coming. The classic solvers and local search do. */
  private static void start(LevelInstance instance, SearchInstance pieces, Run run) {
    Problem problem = instance.problem;
    Run brief = run.slice(run.secondsLeft() * 2 * START_SHARE, 1);
    GeneralSearch search = new GeneralSearch(pieces, brief);
    if (run.best().isEmpty()) {
      Starts.Simplified.of(problem)
          .atQuickest(Target.feasibility(instance.cycle, problem.stationLimit()))
          .solve(run, run.secondsLeft() * START_SHARE)
          .ifPresent(balance -> search.anneal(balance, DRAWS_PER_TASK * instance.size()));
    }
    search.anneal(Criterion.OBJECTIVE, DRAWS_PER_TASK * instance.size());
  }

  /** Runs the passes that no other thread has taken, until one runs out of time or memory. */
  private static void widen(
      LevelInstance instance, List<CostBounds> variants, Run run, AtomicInteger passes) {
    long bytes = Runtime.getRuntime().maxMemory() / HEAP_PARTS;
    long widest = bytes / OPEN_WIDTHS / StateTable.bytesPerState(instance.size() + Long.SIZE);
    // Pins count stations from the start of the line.
    int ends = instance.line.zoning().hasPins() ? 1 : 2;
    boolean finished = true;
    while (finished && !run.shouldStop()) {
      int pass = passes.getAndIncrement();
      double width = Math.pow(WIDENING, (double) pass / ends);
      CostBounds bounds = variants.get(pass % variants.size());
      finished =
          width <= widest
              && new LevelBeam(instance, bounds, run, pass % ends == 1, (int) width, bytes)
                  .search();
    }
  }
}
