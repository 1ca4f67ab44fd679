package org.taktline.solver.builtin.exact.uncertain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Uncertainty;
import org.taktline.core.verify.LoadDistribution;
import org.taktline.solver.builtin.instance.ContractedInstance;
import org.taktline.solver.builtin.instance.TaskSets;
import org.taktline.solver.builtin.loads.LoadEnumerator;
import org.taktline.solver.builtin.loads.LoadVisitor;
import org.taktline.solver.builtin.recourse.Variation;

/**
 * Depth-first branch and bound over station loads. The stations so far count with their exact
 * loads, and those to come as one pool. No state is remembered, as the stations share their pace.
 */
final class RecourseBranching {
  /** A branch must promise to gain this share, which covers rounding, and bounds give it up. */
  private static final double LEAST_GAIN = 1e-11;

  private static final int MOST_TANGENTS = 40;

  private final ContractedInstance line;
  private final Variation variation;
  private final Run run;
  private final Uncertainty uncertainty;
  private final int stations;
  private final int[] stationOf;
  private final long[] done;
  private final List<LoadDistribution> loads = new ArrayList<>();
  private final List<LoadEnumerator> enumerators = new ArrayList<>();

  RecourseBranching(ContractedInstance line, Variation variation, Run run) {
    this.line = line;
    this.variation = variation;
    this.run = run;
    uncertainty = run.problem().uncertainty().orElseThrow();
    stations = run.problem().target().maxStations();
    stationOf = new int[line.size()];
    done = TaskSets.empty(line.size());
  }

  /** Claims the bound of the whole line. It is tighter the better the run's balance is. */
  void raiseBound() {
    double ceiling = run.objective();
    if (!run.shouldStop()) {
      run.raiseBound(
          Math.min(ceiling, variation.lineBound(uncertainty, stations, ceiling))
              * (1 - LEAST_GAIN));
    }
  }

  /** Searches to the end, or until the run stops. The run must have a balance. */
  void search() {
    branch(0, IntStream.range(0, line.size()).toArray());
    if (!run.shouldStop()) {
      run.raiseBound(run.objective() * (1 - LEAST_GAIN));
    }
  }

  private void branch(int station, int[] open) {
    long work = Arrays.stream(open).mapToLong(task -> variation.means()[task]).sum();
    // No mean load of a better balance is above the objective.
    long most = (long) Math.ceil(run.objective() * variation.meanFactor());
    long least = (long) Math.max(0, work - (stations - station - 1.0) * most);
    enumerator(station)
        .enumerate(
            done,
            station,
            least,
            most,
            (tasks, count, time) -> {
              place(station, Arrays.copyOf(tasks, count), open);
              return run.shouldStop() ? LoadVisitor.STOP : 0;
            });
  }

  private void place(int station, int[] tasks, int[] open) {
    // Once all stations are alike, the empty ones may as well come last.
    if (tasks.length == 0 && station >= run.problem().restrictions().settledFrom()) {
      return;
    }
    for (int task : tasks) {
      TaskSets.flip(done, task);
      stationOf[task] = station;
    }
    loads.add(variation.load(tasks));
    descend(
        station + 1, Arrays.stream(open).filter(task -> !TaskSets.contains(done, task)).toArray());
    loads.remove(loads.size() - 1);
    for (int task : tasks) {
      TaskSets.flip(done, task);
    }
  }

  private void descend(int station, int[] open) {
    if (open.length == 0) {
      if (mayImprove()) {
        run.offer(Candidate.of(line.expand(stationOf)));
      }
    } else if (station < stations) {
      loads.add(variation.pool(open, stations - station, run.objective()));
      boolean promising = mayImprove();
      loads.remove(loads.size() - 1);
      if (promising) {
        branch(station, open);
      }
    }
  }

  /**
   * Whether some pace gives these loads a better objective. The objective is convex in the pace, so
   * a falling and a rising tangent bound it from below; a few mostly settle the question.
   */
  private boolean mayImprove() {
    double wanted = run.objective() * (1 - LEAST_GAIN);
    Tangent falling = tangent(0);
    Tangent rising = tangent(run.objective());
    if (falling.slope() >= 0 || rising.slope() <= 0) {
      return Math.min(falling.value(), rising.value()) < wanted;
    }
    for (int step = 0; step < MOST_TANGENTS; step++) {
      double pace = (rising.at(0) - falling.at(0)) / (falling.slope() - rising.slope());
      if (falling.at(pace) >= wanted) {
        return false;
      }
      Tangent next = tangent(pace);
      if (next.value() < wanted) {
        return true;
      }
      falling = next.slope() < 0 ? next : falling;
      rising = next.slope() < 0 ? rising : next;
    }
    return true;
  }

  private record Tangent(double pace, double value, double slope) {
    double at(double otherPace) {
      return value + slope * (otherPace - pace);
    }
  }

  private Tangent tangent(double pace) {
    double excess = 0;
    double chance = 0;
    for (LoadDistribution load : loads) {
      excess += load.excessOver(pace);
      chance += load.chanceAbove(pace);
    }
    return new Tangent(
        pace, pace + uncertainty.recourse() * excess, 1 - uncertainty.recourse() * chance);
  }

  /** One for each depth, as each is still at work while the deeper ones run. */
  private LoadEnumerator enumerator(int station) {
    if (station == enumerators.size()) {
      LoadEnumerator enumerator =
          new LoadEnumerator(line.graph(), line.zoning(), variation.means());
      enumerator.stopWhen(run::shouldStop);
      enumerators.add(enumerator);
    }
    return enumerators.get(station);
  }
}
