package org.taktline.engine.internal.solve;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.SolverEntry;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Problem;

/**
 * Solves independent samples of a problem's times. Each has a seed of its own and one thread, so
 * the result does not depend on how many run at once.
 */
final class Replications {
  /** An interval needs two samples, however early the time runs out. */
  private static final int FEWEST = 2;

  /** Where the time is too short for all, fewer samples tell more than many unsolved ones. */
  private static final double SHORTEST_SECONDS = 0.05;

  /** One sample's outcome, and its proven bound in the user's unit. */
  record Replication(Outcome outcome, double bound) {}

  private final SolverEntry solver;
  private final Run clock;
  private final Monitor monitor;
  private final AtomicInteger next = new AtomicInteger();
  private final Map<Integer, Replication> done = new ConcurrentSkipListMap<>();

  /** Takes the time and the threads of all samples together. */
  Replications(Problem problem, SolverEntry solver, Settings settings, Monitor monitor) {
    this.solver = solver;
    this.monitor = monitor;
    clock = Run.start(problem, settings);
  }

  /** Solves a sample of this size for each seed in turn, for as long as the time lasts. */
  List<Replication> solve(long[] seeds, int size) {
    int threads = Math.min(clock.settings().threads(), seeds.length);
    clock.inParallel(Collections.nCopies(threads, () -> work(seeds, size, threads)));
    return List.copyOf(done.values());
  }

  private void work(long[] seeds, int size, int threads) {
    for (int index = next.getAndIncrement();
        index < seeds.length && (index < FEWEST || !isOver());
        index = next.getAndIncrement()) {
      Problem sample = new ScenarioSampler(clock.problem(), seeds[index]).sampleProblem(size);
      double seconds = secondsForOneOf(Math.ceil((double) (seeds.length - index) / threads));
      Settings settings = new Settings(seconds, 1, seeds[index], clock.settings().options());
      Outcome outcome = Solvers.solve(solver, sample, settings, monitor);
      done.put(index, new Replication(outcome, outcome.bound() * sample.tick().size()));
      if (outcome.status() == Outcome.Status.INFEASIBLE) {
        // Every sample has the same rules.
        clock.cancel();
      }
    }
  }

  private double secondsForOneOf(double turns) {
    double left = monitor.isCancelled() ? 0 : clock.secondsLeft();
    return Math.min(left, Math.max(SHORTEST_SECONDS, left / turns));
  }

  private boolean isOver() {
    return clock.shouldStop() || monitor.isCancelled();
  }
}
