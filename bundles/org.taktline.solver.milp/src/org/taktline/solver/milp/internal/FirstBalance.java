package org.taktline.solver.milp.internal;

import java.util.Arrays;
import java.util.List;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.core.verify.Loads;
import org.taktline.core.verify.Verifier;

/** Finds a balance for the models to start from: it narrows their windows, and is the fallback. */
public final class FirstBalance {
  private FirstBalance() {}

  /** Runs the installed constructions; where none knows the problem, on its classic core. */
  public static void construct(Run run) {
    Problem problem = run.problem();
    run.construct();
    boolean hasCore = problem.hasTieBreak() || problem.uncertainty().isPresent();
    if (run.best().isPresent() || !hasCore || run.shouldStop()) {
      return;
    }
    Run core = run.nested(classicCore(problem), run.secondsLeft(), run.settings().threads());
    core.construct();
    core.best()
        .map(balance -> problem.operators().isPresent() ? staffed(problem, balance) : balance)
        .filter(balance -> Verifier.check(problem, balance).isEmpty())
        .ifPresent(run::offer);
  }

  /** The same line with whole tasks, fixed times and a worker at every station. */
  private static Problem classicCore(Problem problem) {
    Target target = problem.target();
    if (problem.operators().isPresent() || problem.uncertainty().isPresent()) {
      target = Target.shortestCycle(target.maxStations());
    }
    List<Workload> whole =
        problem.workloads().stream()
            .map(load -> new Workload(load.product(), load.levelTimes(), new long[0][]))
            .toList();
    return Problem.builder(problem.precedence(), whole.get(0), target)
        .workloads(whole)
        .restrictions(problem.restrictions())
        .build();
  }

  /** Gives each operator a stretch of neighbouring stations, with about the same work. */
  private static Candidate staffed(Problem problem, Candidate balance) {
    Operators operators = problem.operators().orElseThrow();
    long[] loads = new Loads(problem, balance).mean().clone();
    Arrays.setAll(loads, station -> operators.robots().contains(station) ? 0 : loads[station]);
    double share = (Arrays.stream(loads).sum() + 1.0) / Math.max(1, operators.limit());
    int[] operatorOfStation = new int[loads.length];
    long before = 0;
    for (int station = 0; station < loads.length; station++) {
      operatorOfStation[station] =
          operators.limit() >= loads.length
              ? station
              : (int) ((before + loads[station] / 2) / share);
      before += loads[station];
    }
    return balance.withOperators(operatorOfStation);
  }
}
