package org.taktline.solver.uncertain.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.taktline.core.Run;
import org.taktline.core.verify.LoadDistribution;
import org.taktline.core.verify.Pacing;
import org.taktline.solver.heuristics.local.Dice;
import org.taktline.solver.heuristics.local.LocalSearch;
import org.taktline.solver.heuristics.local.Placement;
import org.taktline.solver.heuristics.local.StationCost;
import org.taktline.solver.loads.Assembly;

/**
 * Improves a run's best balance in rounds. At a fixed pace the expected excess adds up over the
 * stations, so a round anneals at the best pace of its start, and the next round paces anew.
 */
final class Annealing implements Runnable {
  private static final long FIRST_DRAWS_PER_TASK = 300;
  private static final int FRUITLESS_ROUNDS = 6;

  /** A round that gains a smaller share of the objective counts as fruitless. */
  private static final double WORTHWHILE = 1e-4;

  private static final double COOLING = 0.01;

  /** Tasks are merely swapped about on a small line; more draws than this find nothing new. */
  private static final int DRAWS_PER_PAIR = 10;

  private final Assembly line;
  private final Variation variation;
  private final Run run;
  private final Dice dice;
  private final Excess cost;
  private final int stations;

  Annealing(Assembly line, Variation variation, Run run, Dice dice) {
    this.line = line;
    this.variation = variation;
    this.run = run;
    this.dice = dice;
    cost = new Excess(variation);
    stations = run.problem().target().maxStations();
  }

  @Override
  public void run() {
    long draws = line.size() * Math.min(FIRST_DRAWS_PER_TASK, (long) DRAWS_PER_PAIR * line.size());
    int fruitless = 0;
    while (fruitless < FRUITLESS_ROUNDS && !run.shouldStop()) {
      double before = run.objective();
      round(draws << fruitless);
      fruitless += run.objective() < before * (1 - WORTHWHILE) ? 0 : 1;
    }
  }

  private void round(long draws) {
    Placement placement = Placement.of(line, stations, run.best().orElseThrow());
    cost.reset(placement);
    List<LoadDistribution> loads =
        IntStream.range(0, stations)
            .mapToObj(station -> variation.likeness(cost.sumsAt(station)))
            .toList();
    double pace = Pacing.of(loads, run.problem().uncertainty().orElseThrow().recourse()).pace();
    // Where nothing overflows at the best pace, only a lower one shows which stations to relieve.
    cost.pace =
        loads.stream().mapToDouble(load -> load.excessOver(pace)).sum() > 0
            ? pace
            : (pace + run.bound()) / 2;
    LocalSearch search = new LocalSearch(placement, cost, dice, run::shouldStop);
    double hot =
        Math.max(Double.MIN_NORMAL, cost.value() / stations * Math.pow(2, 4 * dice.fraction() - 4));
    search.anneal(hot, hot * COOLING, draws);
    search.shakeAndDescend(draws / 8);
    run.offer(placement.toCandidate());
  }

  /** Each station's expected excess over the pace. */
  private static final class Excess extends StationCost {
    private final Variation variation;
    private double pace;

    Excess(Variation variation) {
      super(variation.amounts());
      this.variation = variation;
    }

    @Override
    protected double costOf(int station, double[] sums) {
      return variation.excess(sums, pace);
    }
  }
}
