package org.taktline.solver.heuristics.local;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.solver.loads.Assembly;

/** Local search for a smoother balance than a run's best, at no worse an objective. */
public final class Levelling {
  private static final long FIRST_DRAWS_PER_TASK = 100;
  private static final int FRUITLESS_ROUNDS = 9;

  /** An annealing ends at this part of its first temperature. */
  private static final double COOLING = 0.02;

  private static final double COLDEST = 1e-12;

  private final Assembly line;
  private final Run run;
  private final Dice dice;
  private final double power;

  /** Prepares the search for a run whose problem has smoothing. */
  public Levelling(Assembly line, Run run, Dice dice) {
    this.line = line;
    this.run = run;
    this.dice = dice;
    power = run.problem().smoothing().orElseThrow().power();
  }

  /** Searches with twice the effort after each round without gain, until that seems futile. */
  public void search() {
    startEven();
    int fruitless = 0;
    while (fruitless < FRUITLESS_ROUNDS && run.best().isPresent() && !run.shouldStop()) {
      fruitless =
          round(FIRST_DRAWS_PER_TASK * line.size() << fruitless, run::shouldStop)
              ? 0
              : fruitless + 1;
    }
  }

  /**
   * Offers a construction for the shortest cycle on the same stations. Filling stations up to a
   * given cycle leaves the idle time at one end, from where moves spread it only slowly.
   */
  public void startEven() {
    Problem problem = run.problem();
    if (problem.target().hasCycle() && run.best().isPresent()) {
      Target shortest = Target.shortestCycle((int) run.objective());
      Run tight =
          run.nested(problem.toBuilder().classic().target(shortest).build(), run.secondsLeft(), 1);
      tight.delegate("hoffmann");
      if (tight.objective() <= problem.target().cycle()) {
        tight.best().ifPresent(run::offer);
      }
    }
  }

  /** Searches from the run's best balance for about this many draws, and tells if that gained. */
  public boolean round(long draws, BooleanSupplier stop) {
    Problem problem = run.problem();
    Candidate best = run.best().orElseThrow();
    int wanted = Math.min(problem.target().minStations(), StationWindows.usefulStations(problem));
    Placement placement = Placement.of(line, Math.max(wanted, best.stationCount()), best);
    long cycle = problem.target().hasCycle() ? problem.target().cycle() : placement.slowest();
    double reference = problem.target().hasCycle() ? problem.exactCycle() : cycle;
    long[] loads = placement.loads(line.times());
    double unit = Math.max(1, reference - Arrays.stream(loads).min().orElseThrow());
    // The idlest station gains at the rate of the power, so a lower penalty would not deter.
    double penalty = power * Math.pow(2, 3 * dice.fraction());
    Cost cost = new Unevenness(line, cycle, reference, power, unit, penalty);
    LocalSearch search = new LocalSearch(placement, cost, dice, stop);
    double hot = temperature(loads, reference, unit);
    search.anneal(hot, hot * COOLING, draws);
    search.shakeAndDescend(draws / 4);
    return run.offer(placement.toCandidate());
  }

  /** What it costs to part two average loads by about as much as the loads differ now. */
  private double temperature(long[] loads, double reference, double unit) {
    double mean = Arrays.stream(loads).average().orElseThrow();
    double deviation =
        Arrays.stream(loads).mapToDouble(load -> Math.abs(load - mean)).average().orElseThrow();
    double idle = (reference - mean) / unit;
    double shift = Math.max(1, deviation) * Math.pow(2, 4 * dice.fraction() - 2) / unit;
    double rise =
        Math.pow(idle + shift, power)
            + Math.pow(Math.abs(idle - shift), power)
            - 2 * Math.pow(idle, power);
    return rise > COLDEST ? Math.min(rise, loads.length) : COLDEST;
  }
}
