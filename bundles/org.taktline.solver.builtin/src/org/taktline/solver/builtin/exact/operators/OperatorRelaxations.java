package org.taktline.solver.builtin.exact.operators;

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
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.solver.builtin.instance.StationIntervals;

/** Classic problems whose solutions bound a problem with operators, or give it a start. */
final class OperatorRelaxations {
  private final OperatorInstance instance;
  private final Run run;

  /** The line with an operator at every station. */
  private final Run fullyManned;

  /** The manual work packed into operators, with no regard to order or walking. */
  private final Optional<Run> packing;

  OperatorRelaxations(OperatorInstance instance, Run run) {
    this.instance = instance;
    this.run = run;
    Target any = Target.feasibility(run.problem().target().cycle(), instance.stations());
    Target target = instance.seeksFewest() ? any : Target.shortestCycle(instance.stations());
    fullyManned = nested(run.problem().toBuilder().classic().target(target));
    packing = packingProblem().map(this::nested);
  }

  private Run nested(Problem.Builder problem) {
    return run.nested(problem.build(), run.secondsLeft(), 1);
  }

  private Optional<Problem.Builder> packingProblem() {
    long[] fixedLoads = instance.fixedLoads();
    LongStream fixed = Arrays.stream(instance.alwaysManned()).mapToLong(at -> fixedLoads[at]);
    IntStream manual = Arrays.stream(instance.movableTasks()).filter(instance::isManual);
    long[] blocks =
        LongStream.concat(fixed, manual.mapToLong(task -> instance.line().times()[task])).toArray();
    if (blocks.length == 0 || instance.mostOperators() == 0) {
      return Optional.empty();
    }
    Target fewest = Target.fewestStations(run.problem().target().cycle());
    Target target =
        instance.seeksFewest() ? fewest : Target.shortestCycle(instance.mostOperators());
    return Optional.of(
        Problem.builder(new Precedence(new int[blocks.length][0]), Workload.of(blocks), target));
  }

  /** Works on each for this long at most, and passes on what they prove. */
  void tighten(double seconds) {
    solve(fullyManned, seconds, !instance.seeksFewest());
    packing.ifPresent(relaxed -> solve(relaxed, seconds, true));
  }

  private void solve(Run relaxed, double seconds, boolean sameObjective) {
    // A balance of the relaxation caps the bound that it can give.
    boolean capped = sameObjective && relaxed.objective() <= run.bound();
    if (!relaxed.shouldStop() && !run.isObjectiveProven() && !capped) {
      if (relaxed.best().isEmpty()) {
        relaxed.construct();
      }
      relaxed.slice(seconds, 1).delegate("search");
    }
    long allowed =
        instance.seeksFewest() ? instance.mostOperators() : instance.problem().target().cycle();
    if (relaxed.outcome().status() == Outcome.Status.INFEASIBLE
        || sameObjective && relaxed.bound() > allowed) {
      run.proveInfeasible();
    } else if (sameObjective) {
      run.raiseBound(relaxed.bound());
    }
  }

  /** A balance over all stations, which may break restrictions. */
  Candidate overAllStations() {
    return fullyManned
        .best()
        .orElseGet(() -> StationIntervals.spread(instance.line(), instance.stations()));
  }

  /**
   * A balance that keeps to about as many manned stations as there are operators, and so needs
   * little walking. The others lie between them, where a search may want to open them.
   */
  Optional<Candidate> overFewStations(int operators, double seconds) {
    StationSet chosen = instance.rules().robots().union(spaced(operators));
    Map<Integer, StationSet> pins = new HashMap<>();
    for (int task = 0; task < instance.problem().taskCount(); task++) {
      StationSet possible = instance.possibleStations(instance.line().mergedInto()[task]);
      StationSet kept = possible.intersection(chosen);
      pins.put(task, kept.isEmpty() ? possible : kept);
    }
    Problem.Builder plain =
        run.problem().toBuilder().classic().target(Target.shortestCycle(instance.stations()));
    Run narrowed = nested(plain.restrictions(run.problem().restrictions().withPins(pins)));
    narrowed.construct();
    narrowed.slice(seconds, 1).delegate("vns");
    return narrowed.best();
  }

  /** The stations that are manned anyway, and then each time the one furthest from the chosen. */
  private StationSet spaced(int count) {
    BitSet chosen = new BitSet();
    Arrays.stream(instance.alwaysManned()).forEach(chosen::set);
    while (chosen.cardinality() < count) {
      IntStream manned =
          IntStream.range(0, instance.stations()).filter(at -> !instance.robots()[at]);
      chosen.set(
          manned.boxed().max(Comparator.comparing(at -> distance(at, chosen))).orElseThrow());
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
