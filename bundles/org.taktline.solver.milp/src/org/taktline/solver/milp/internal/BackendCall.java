package org.taktline.solver.milp.internal;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.support.EmptyStations;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.milp.MilpBackend;
import org.taktline.solver.milp.MilpOutcome;
import org.taktline.solver.milp.MilpRun;
import org.taktline.solver.milp.internal.formulation.Formulation;

/** One model on one back end. It passes the solutions on to the run, as balances. */
final class BackendCall implements MilpRun {
  private final Formulation formulation;
  private final Run run;
  private final DoubleConsumer bounds;
  private boolean untilImproved;
  private volatile boolean improved;
  private Optional<long[]> best = Optional.empty();
  private double bestObjective = Double.POSITIVE_INFINITY;
  private volatile Optional<RuntimeException> fault = Optional.empty();

  /**
   * Prepares a call.
   *
   * @param bounds takes each bound that is proven for the model's criterion
   */
  BackendCall(Formulation formulation, Run run, DoubleConsumer bounds) {
    this.formulation = formulation;
    this.run = run;
    this.bounds = bounds;
  }

  /** Makes the call end at the first balance that beats the run's best. */
  void stopOnceImproved() {
    untilImproved = true;
  }

  /** Whether the call was ended that way. */
  boolean isCutShort() {
    return untilImproved && improved;
  }

  MilpOutcome solveOn(MilpBackend backend) {
    if (formulation.model().rows().stream().anyMatch(row -> row.size() == 0)) {
      return MilpOutcome.INFEASIBLE;
    }
    if (backend.usesHints()) {
      run.best().ifPresent(formulation::hint);
    }
    MilpOutcome outcome = backend.solve(formulation.model(), this);
    if (fault.isPresent()) {
      throw fault.get();
    }
    if (outcome == MilpOutcome.OPTIMAL && best.isEmpty()) {
      throw new IllegalStateException("the back end reported an optimum, but no solution");
    }
    return outcome;
  }

  /** The criterion's value at the best solution, as the model sees it. */
  synchronized double value() {
    return formulation.value(bestObjective);
  }

  /** Lets the formulation learn from the best solution, and tells whether it did. */
  synchronized boolean refine() {
    return best.filter(
            values -> run.best().filter(known -> formulation.refine(values, known)).isPresent())
        .isPresent();
  }

  @Override
  public boolean shouldStop() {
    return fault.isPresent() || isCutShort() || run.shouldStop();
  }

  @Override
  public double secondsLeft() {
    return run.secondsLeft();
  }

  @Override
  public int threads() {
    return run.settings().threads();
  }

  @Override
  public long seed() {
    return run.settings().seed();
  }

  @Override
  public synchronized void solution(long[] values) {
    guarded(
        () -> {
          double objective = formulation.model().objectiveAt(values);
          if (objective <= bestObjective) {
            bestObjective = objective;
            best = Optional.of(values.clone());
          }
          Candidate balance = EmptyStations.close(run.problem(), formulation.decode(values));
          // Within a floating-point solver's tolerance, a station may be a tick too full.
          if (Verifier.check(run.problem(), balance).isEmpty()) {
            improved |= run.offer(balance);
          }
        });
  }

  @Override
  public void bound(double objective) {
    guarded(() -> bounds.accept(formulation.value(objective) * (1 - formulation.error())));
  }

  /** Callbacks come through native code, which an exception must not unwind. */
  private void guarded(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException e) {
      fault = Optional.of(e);
    }
  }
}
