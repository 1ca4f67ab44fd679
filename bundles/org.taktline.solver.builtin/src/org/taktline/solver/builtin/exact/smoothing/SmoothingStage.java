package org.taktline.solver.builtin.exact.smoothing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.support.Limits;
import org.taktline.core.verify.Loads;
import org.taktline.core.verify.Smoothness;
import org.taktline.solver.builtin.bounds.LineEnd;
import org.taktline.solver.builtin.construction.Starts;
import org.taktline.solver.builtin.dp.BeamLayer;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.localsearch.GeneralSearch;
import org.taktline.solver.builtin.localsearch.SearchInstance;

/**
 * Finds the smoothest of the balances that are as good as a run's best in the classic goal. Rounds
 * of local search and ever wider {@linkplain SmoothingBeam beams} from both ends take turns, until
 * a beam is complete for all {@link Limits} that reach that objective.
 */
public final class SmoothingStage {
  private static final int GROWTH = 3;
  private static final long DRAWS_PER_TASK = 30;

  /** After a round without gain, the local search gets this part of its effort. */
  private static final int FRUITLESS_DIVISOR = 4;

  /** What one beam may take of the heap. */
  private static final long MEMORY = Math.min(400L << 20, Runtime.getRuntime().maxMemory() / 6);

  /** For each unit of width, the time to find out if some limits admit any balance. */
  private static final double SECONDS_TO_RULE_OUT = 0.005;

  /** A layer takes the room of this many states, however few it has. */
  private static final int LEAST_STATES = 16;

  private final Problem problem;
  private final SearchInstance instance;
  private final ContractedInstance line;
  private final Run run;
  private final double objective;
  private final long mostStates;
  private final List<Limits> open;

  private SmoothingStage(SearchInstance instance, Run whole) {
    this.instance = instance;
    line = instance.line();
    run = whole.slice(whole.secondsLeft());
    problem = run.problem();
    objective = run.objective();
    mostStates = MEMORY / BeamLayer.bytesPerState(line.size());
    open = new CopyOnWriteArrayList<>(Limits.reaching(problem, (long) objective));
  }

  /**
   * Smooths the run's best balance, if it has one, until that is done or the run stops. It claims
   * the best only if the run's objective is proven.
   */
  public static void run(Run run) {
    if (run.best().isEmpty() || run.shouldStop()) {
      return;
    }
    SearchInstance instance = new SearchInstance(run.problem());
    SmoothingStage stage;
    do {
      stage = new SmoothingStage(instance, run);
      stage.smooth();
    } while (stage.isOutdated() && !run.shouldStop());
    if (stage.open.isEmpty() && !stage.isOutdated() && run.isObjectiveProven()) {
      run.proveBest(run.best().orElseThrow());
    }
  }

  /** Whether a balance with a better objective has turned up, which only an open one allows. */
  private boolean isOutdated() {
    return run.objective() < objective;
  }

  private boolean isOver() {
    return open.isEmpty() || run.shouldStop() || isOutdated();
  }

  private void smooth() {
    Starts.offerEven(run);
    // One thread takes both ends in turn, and two take one each.
    LineEnd[] ends = LineEnd.values();
    Run both = run.slice(run.secondsLeft(), Math.min(ends.length, run.settings().threads()));
    boolean alone = both.settings().threads() == 1;
    new GeneralSearch(instance, both)
        .onEachThread(
            (search, thread) -> work(search, alone ? List.of(ends) : List.of(ends[thread])));
  }

  /** Ends early once the widest beam that the memory holds has failed. */
  private void work(GeneralSearch search, List<LineEnd> sides) {
    boolean gained = true;
    for (int width = 1; width / GROWTH < mostStates && !isOver(); width *= GROWTH) {
      gained = search.anneal(Criterion.SMOOTHNESS, draws(width) / (gained ? 1 : FRUITLESS_DIVISOR));
      for (Limits limits : open) {
        for (LineEnd side : sides) {
          if (!isOver() && open.contains(limits) && isRefuted(limits, side, width)) {
            close(limits);
          }
        }
        ruleOut(limits, SECONDS_TO_RULE_OUT * width);
      }
    }
  }

  /** On a line with many stations, the local search needs more to keep pace with a beam. */
  private long draws(int width) {
    long stations = run.best().orElseThrow().stationCount();
    return line.size() * (DRAWS_PER_TASK * width + stations * (width - 1) / GROWTH);
  }

  /** Tells whether it is now proven that the limits admit nothing smoother than the run's best. */
  private boolean isRefuted(Limits limits, LineEnd side, int width) {
    int stations = Math.min(limits.stations(), Limits.of(problem).stations());
    if (stations > mostStates / LEAST_STATES) {
      return false;
    }
    SmoothingBeam beam = new SmoothingBeam(problem, line, limits, side, this::isOver);
    Smoothness best = Smoothness.of(problem, new Loads(problem, run.best().orElseThrow()));
    beam.findBelow(best, Smoothness.leastStep(problem), width, mostStates).ifPresent(run::offer);
    return beam.isComplete();
  }

  /** Limits that only tie on paper are refuted far sooner by the rules of the classic search. */
  private void ruleOut(Limits limits, double seconds) {
    int stations =
        Math.max(problem.target().minStations(), run.best().orElseThrow().stationCount());
    if (limits.stations() != stations && open.contains(limits) && !isOver()) {
      Target target = Target.feasibility(limits.cycle(), limits.stations());
      Outcome trial =
          run.slice(seconds, 1)
              .solve(problem.toBuilder().classic().target(target).build(), seconds);
      trial.best().ifPresent(run::offer);
      if (trial.status() == Outcome.Status.INFEASIBLE) {
        close(limits);
      }
    }
  }

  /** The last one to close also ends the other thread's local search. */
  private void close(Limits limits) {
    open.remove(limits);
    if (open.isEmpty()) {
      run.cancel();
    }
  }
}
