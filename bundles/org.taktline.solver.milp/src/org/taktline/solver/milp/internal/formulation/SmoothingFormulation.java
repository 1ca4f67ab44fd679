package org.taktline.solver.milp.internal.formulation;

import static org.taktline.solver.milp.internal.formulation.Names.name;

import java.util.List;
import org.taktline.core.problem.Objective;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/**
 * The least sum of powers of the idle times, for a fixed station count and cycle time. Each
 * station's idle time is split into the segments of an {@link IdleCost}. As the cost is convex, an
 * optimum fills the cheap segments first without being told to.
 */
final class SmoothingFormulation extends Formulation {
  private final IdleCost cost;
  private final boolean refinable;

  /** Builds the model for balances whose idle times all lie between two limits. */
  SmoothingFormulation(Brief brief, SmoothingCase shape, long leastIdle, long mostIdle) {
    super(brief, shape.frame());
    cost = shape.cost();
    limitLoads(station -> Sum.of(frame.cycle()));
    List<IdleCost.Segment> segments = cost.segments(leastIdle, mostIdle);
    refinable = segments.size() < mostIdle - leastIdle;
    for (int station = 0; station < frame.stations(); station++) {
      Sum time = assignment.load(station, problem.workloads().get(0)).plus(leastIdle);
      for (int index = 0; index < segments.size(); index++) {
        Variable idle = model.real(name("idle", station, index), 0, segments.get(index).width());
        model.addCost(segments.get(index).slope(), idle);
        time.plus(1, idle);
      }
      model.equal(name("full", station), time, Sum.of(frame.cycle()));
    }
    model.addCost(frame.stations() * cost.at(leastIdle), model.real("one", 1, 1));
  }

  @Override
  public double tolerance() {
    return REAL_TOLERANCE;
  }

  @Override
  public boolean admitsBest() {
    return problem.target().objective() != Objective.BEST_EFFICIENCY;
  }

  @Override
  public boolean refine(long[] values) {
    boolean news = false;
    for (int station = 0; refinable && station < frame.stations(); station++) {
      long load = assignment.load(station, problem.workloads().get(0)).valueAt(values);
      news |= cost.learn(frame.cycle() - load);
    }
    return news;
  }
}
