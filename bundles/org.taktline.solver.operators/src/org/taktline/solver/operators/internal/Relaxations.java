package org.taktline.solver.operators.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.solver.heuristics.local.Placement;

/** Classic problems whose solutions bound a problem with operators, or give it a start. */
final class Relaxations {
  private final Shop shop;
  private final Run run;

  /** The line with an operator at every station. */
  private final Run fullyManned;

  /** The manual work packed into operators, with no regard to order or walking. */
  private final Optional<Run> packing;

  Relaxations(Shop shop, Run run) {
    this.shop = shop;
    this.run = run;
    Target target = shop.problem().target();
    fullyManned =
        nested(
            shop.problem().toBuilder()
                .classic()
                .target(
                    shop.seeksFewest()
                        ? Target.feasibility(target.cycle(), shop.stations())
                        : Target.shortestCycle(shop.stations())));
    packing = packingProblem().map(this::nested);
  }

  private Run nested(Problem.Builder problem) {
    return run.nested(problem.build(), run.secondsLeft(), 1);
  }

  private Optional<Problem.Builder> packingProblem() {
    long[] fixedLoads = shop.fixedLoads();
    long[] blocks =
        LongStream.concat(
                Arrays.stream(shop.alwaysManned()).mapToLong(station -> fixedLoads[station]),
                Arrays.stream(shop.movableTasks())
                    .filter(shop::isManual)
                    .mapToLong(task -> shop.line().times()[task]))
            .toArray();
    if (blocks.length == 0 || shop.mostOperators() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.builder(
            new Precedence(new int[blocks.length][0]),
            Workload.of(blocks),
            shop.seeksFewest()
                ? Target.fewestStations(shop.problem().target().cycle())
                : Target.shortestCycle(shop.mostOperators())));
  }

  /** Works on each for this long at most, and passes on what they prove. */
  void tighten(double seconds) {
    solve(fullyManned, seconds, !shop.seeksFewest());
    packing.ifPresent(relaxed -> solve(relaxed, seconds, true));
  }

  private void solve(Run relaxed, double seconds, boolean sameObjective) {
    // A balance of the relaxation caps the bound that it can give.
    if (relaxed.shouldStop()
        || run.isObjectiveProven()
        || sameObjective && relaxed.objective() <= run.bound()) {
      passOn(relaxed, sameObjective);
      return;
    }
    if (relaxed.best().isEmpty()) {
      relaxed.construct();
    }
    relaxed.slice(seconds, 1).delegate("search");
    passOn(relaxed, sameObjective);
  }

  private void passOn(Run relaxed, boolean sameObjective) {
    long allowed = shop.seeksFewest() ? shop.mostOperators() : shop.problem().target().cycle();
    if (relaxed.outcome().status() == Outcome.Status.INFEASIBLE
        || sameObjective && relaxed.bound() > allowed) {
      run.proveInfeasible();
    } else if (sameObjective) {
      run.raiseBound(relaxed.bound());
    }
  }

  /** A balance over all stations, in which tasks may still clash. */
  Candidate overAllStations() {
    return fullyManned
        .best()
        .orElseGet(
            () -> Placement.spread(shop.line(), shop.stations()).orElseThrow().toCandidate());
  }

  /**
   * A balance that keeps to about as many manned stations as there are operators, and so needs
   * little walking. The others lie between them, where a search may want to open them.
   */
  Optional<Candidate> overFewStations(int operators, double seconds) {
    StationSet chosen = shop.rules().robots().union(spaced(operators));
    Restrictions rules = shop.problem().restrictions();
    Map<Integer, StationSet> pins = new HashMap<>();
    for (int task = 0; task < shop.problem().taskCount(); task++) {
      int merged = shop.line().mergedInto()[task];
      StationSet possible =
          shop.line()
              .zoning()
              .stations(merged)
              .intersection(StationSet.range(shop.earliest()[merged], shop.latest()[merged]));
      StationSet kept = possible.intersection(chosen);
      pins.put(task, kept.isEmpty() ? possible : kept);
    }
    Run narrowed =
        nested(
            shop.problem().toBuilder()
                .classic()
                .target(Target.shortestCycle(shop.stations()))
                .restrictions(new Restrictions(pins, rules.together(), rules.apart())));
    narrowed.construct();
    narrowed.slice(seconds, 1).delegate("vns");
    return narrowed.best();
  }

  /** The stations that are manned anyway, and then each time the one furthest from the chosen. */
  private StationSet spaced(int count) {
    BitSet chosen = new BitSet();
    Arrays.stream(shop.alwaysManned()).forEach(chosen::set);
    while (chosen.cardinality() < count) {
      chosen.set(
          IntStream.range(0, shop.stations())
              .filter(station -> !shop.robots()[station])
              .boxed()
              .max(Comparator.comparingInt(station -> distance(station, chosen)))
              .orElseThrow());
    }
    return StationSet.of(chosen.stream().toArray());
  }

  private static int distance(int station, BitSet chosen) {
    int before = chosen.previousSetBit(station);
    int after = chosen.nextSetBit(station);
    return Math.min(
        before < 0 ? Integer.MAX_VALUE : station - before,
        after < 0 ? Integer.MAX_VALUE : after - station);
  }
}
