package org.taktline.solver.milp.internal.formulation;

import static org.taktline.solver.milp.internal.formulation.Names.name;

import java.util.Arrays;
import java.util.List;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Uncertainty;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/**
 * The two-stage model with recourse on equally likely scenarios, (70)-(76) of the thesis on
 * uncertain times. The balance and the pace come first; then each scenario's overflow at each
 * station goes to the relief worker.
 */
final class RecourseFormulation extends Formulation {
  RecourseFormulation(Brief brief) {
    this(brief, frameOf(brief));
  }

  private RecourseFormulation(Brief brief, Frame frame) {
    super(brief, frame, new Windows(brief.problem(), frame, List.of(meanTimes(brief))), false);
    long[][] times = timesOf(brief);
    int scenarios = times[0].length;
    long[] totals = new long[scenarios];
    for (long[] ofTask : times) {
      Arrays.setAll(totals, scenario -> totals[scenario] + ofTask[scenario]);
    }
    // Neither the pace nor the relief time alone can exceed the best known objective.
    double best = Math.ceil(brief.bestValue(0));
    double cost = problem.uncertainty().orElseThrow().recourse() / scenarios;
    long slowest = Arrays.stream(totals).max().orElse(0);
    Variable pace = model.real("pace", 0, (long) Math.min(slowest, best));
    model.addCost(1, pace);
    for (int station = 0; station < frame.stations(); station++) {
      for (int scenario = 0; scenario < scenarios; scenario++) {
        int now = scenario;
        long most = cost > 0 ? (long) Math.min(totals[now], best / cost + 1) : totals[now];
        Variable overflow = model.real(name("overflow", station, now), 0, most);
        model.addCost(cost, overflow);
        Sum load =
            Assignment.sum(assignment.choicesAt(station), choice -> times[choice.task()][now]);
        model.atMost(name("load", station, now), load, Sum.of(pace).plus(1, overflow));
      }
    }
  }

  /** By Jensen's inequality, the objective is at least min(1, Q) times any station's mean load. */
  private static Frame frameOf(Brief brief) {
    double share = Math.min(1, brief.problem().uncertainty().orElseThrow().recourse());
    double longest = share > 0 ? brief.bestValue(0) / share + 1 : Double.POSITIVE_INFINITY;
    return new Frame(
        Frame.of(brief.problem()).stations(), (long) Math.min(longest, Problem.TICK_LIMIT));
  }

  private static long[] meanTimes(Brief brief) {
    return Arrays.stream(timesOf(brief))
        .mapToLong(times -> (long) Arrays.stream(times).asDoubleStream().average().orElse(0))
        .toArray();
  }

  private static long[][] timesOf(Brief brief) {
    return ((Uncertainty.Scenarios) brief.problem().uncertainty().orElseThrow().source()).times();
  }

  @Override
  public double tolerance() {
    return REAL_TOLERANCE;
  }

  @Override
  public boolean admitsBest() {
    return brief.best().isPresent();
  }
}
