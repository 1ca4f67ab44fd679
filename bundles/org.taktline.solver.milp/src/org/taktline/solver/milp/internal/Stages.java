package org.taktline.solver.milp.internal;

import org.taktline.core.Run;
import org.taktline.core.problem.Objective;
import org.taktline.solver.milp.MilpBackend;
import org.taktline.solver.milp.MilpOutcome;
import org.taktline.solver.milp.internal.formulation.Brief;
import org.taktline.solver.milp.internal.formulation.Case;
import org.taktline.solver.milp.internal.formulation.Formulation;
import org.taktline.solver.milp.internal.formulation.Formulations;
import org.taktline.solver.milp.internal.formulation.WorkerFormulation;

/**
 * Solves a problem's objective and then each tie-break, one model after another. Every model is a
 * relaxation of what is left to find, so a case is settled when its model has no solution, or none
 * that beats the best verified balance.
 */
public final class Stages {
  /** The objective's share of the time, if tie-breaks follow. They get whatever it leaves. */
  private static final double OBJECTIVE_SHARE = 0.85;

  /** Costs are scaled to the best known value, so an optimum this far below it is solved again. */
  private static final double PRECISE_SHARE = 1e-2;

  private final MilpBackend backend;
  private final Run run;
  private final WorkerFormulation.Form workerForm;

  /** Prepares to work on a run, from the balance and the bound that it holds. */
  public Stages(MilpBackend backend, Run run) {
    this.backend = backend;
    this.run = run;
    this.workerForm = Options.workerForm(run.settings());
  }

  /** Works until all is proven, the run stops, or the back end can do no more. */
  public void solve() {
    boolean tieBreaks = run.problem().hasTieBreak();
    double seconds = run.secondsLeft();
    if (tieBreaks && run.best().isPresent()) {
      seconds *= OBJECTIVE_SHARE;
    }
    solveObjective(run.slice(seconds, run.settings().threads()));
    double objective = Double.POSITIVE_INFINITY;
    // A tie-break's model may stumble on a better objective, which starts the ties anew.
    while (tieBreaks && run.objective() < objective) {
      objective = run.objective();
      solveTieBreaks();
    }
  }

  private void solveObjective(Run slice) {
    if (run.isObjectiveProven()
        || !settle(slice, 0, brief -> Formulations.ofObjective(brief, workerForm))) {
      return;
    }
    if (run.best().isPresent()) {
      run.raiseBound(run.objective());
    } else {
      run.proveInfeasible();
    }
  }

  private void solveTieBreaks() {
    boolean proven = run.isObjectiveProven();
    int stages = brief(run, 0).best().orElseThrow().tieBreaks().size();
    for (int stage = 1; stage <= stages; stage++) {
      for (Case share : Formulations.ofTieBreak(brief(run, stage))) {
        proven &= settle(run, stage, share);
      }
    }
    if (proven) {
      run.proveBest(run.best().orElseThrow());
    }
  }

  /** Looks for better balances in one case, and tells whether none is left. */
  private boolean settle(Run slice, int stage, Case share) {
    return ModelLimits.unlessExceeded(slice, () -> search(slice, stage, share)).orElse(false);
  }

  private boolean search(Run slice, int stage, Case share) {
    while (!slice.shouldStop()) {
      Brief brief = brief(slice, stage);
      double before = brief.bestValue(stage);
      if (before == 0 || share.isHopeless(brief)) {
        return true;
      }
      Formulation formulation = share.formulate(brief);
      BackendCall call =
          new BackendCall(formulation, slice, bound -> raiseBound(stage, Math.min(bound, before)));
      if (stage == 0 && brief.strict() && gainsFromRestarts()) {
        call.stopOnceImproved();
      }
      MilpOutcome outcome = call.solveOn(backend);
      if (call.isCutShort()) {
        continue;
      }
      if (outcome != MilpOutcome.OPTIMAL) {
        return outcome == MilpOutcome.INFEASIBLE && !formulation.admitsBest() || giveUp(slice);
      }
      double after = brief(slice, stage).bestValue(stage);
      double slack = formulation.tolerance() * Math.min(after, call.value());
      if ((stage == 0 || formulation.admitsBest()) && call.value() > after + slack) {
        return giveUp(slice);
      }
      boolean imprecise = stage > 0 && slack > 0 && after < PRECISE_SHARE * before;
      if (!imprecise && (call.value() >= after || !call.refine())) {
        raiseBound(stage, Math.min(call.value(), after));
        return call.value() >= after - slack || giveUp(slice);
      }
    }
    return false;
  }

  /** Whether improvements are few, and each takes stations or operators out of the next model. */
  private boolean gainsFromRestarts() {
    Objective objective = run.problem().target().objective();
    return objective == Objective.FEWEST_STATIONS
        || objective == Objective.FEWEST_OPERATORS
        || objective == Objective.LEAST_COST;
  }

  private void raiseBound(int stage, double bound) {
    if (stage == 0 && Double.isFinite(bound)) {
      run.raiseBound(bound);
    }
  }

  private boolean giveUp(Run slice) {
    // A back end with a clock of its own may return a moment before the run's.
    if (!slice.shouldStop() && slice.secondsLeft() > 1) {
      run.warn(
          "the back end's arithmetic gives no proof on this model; times with fewer digits may help");
    }
    return false;
  }

  private Brief brief(Run slice, int stage) {
    return Brief.of(slice, stage, !backend.usesHints(), backend.maxModelSize());
  }
}
