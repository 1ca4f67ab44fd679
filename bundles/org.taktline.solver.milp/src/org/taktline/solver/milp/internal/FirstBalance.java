package org.taktline.solver.milp.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.verify.Loads;
import org.taktline.core.verify.Verifier;

/** Finds a balance for the models to start from: it narrows their windows, and is the fallback. */
public final class FirstBalance {
  private FirstBalance() {}

  /** Runs the installed constructions; where none knows the problem, on its classic core. */
  public static void construct(Run run) {
    Problem problem = run.problem();
    run.construct();
    if (run.best().isPresent() || run.shouldStop()) {
      return;
    }
    Problem classic = problem.toBuilder().classic().build();
    if (problem.division().isPresent()) {
      CutLine line = new CutLine(problem);
      constructOn(line.classic(), line::restore, run);
    } else if (problem.smoothing().isPresent()) {
      constructOn(classic, balance -> balance, run);
    } else if (problem.operators().isPresent()) {
      constructOn(forShortestCycle(classic), balance -> staffed(problem, balance), run);
    } else if (problem.uncertainty().isPresent()) {
      constructOn(forShortestCycle(classic), balance -> balance, run);
    }
  }

  private static void constructOn(Problem core, UnaryOperator<Candidate> restore, Run run) {
    Run nested = run.nested(core, run.secondsLeft(), run.settings().threads());
    nested.construct();
    nested
        .best()
        .map(restore)
        .filter(balance -> Verifier.check(run.problem(), balance).isEmpty())
        .ifPresent(run::offer);
  }

  private static Problem forShortestCycle(Problem problem) {
    return problem.toBuilder().target(Target.shortestCycle(problem.target().maxStations())).build();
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
