package org.taktline.core;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.taktline.core.internal.Conflicts;
import org.taktline.core.internal.Incumbent;
import org.taktline.core.internal.SolverThreads;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Verifier;

/**
 * Runs one solver on a thread of its own, so that it can be cancelled, and left behind if it hangs.
 */
final class Supervisor {
  private static final long POLL_MILLIS = 20;

  /** How long a solver has to return once it should stop. */
  private static final long GRACE_MILLIS = 900;

  /** The most time for finding the conflicting restrictions, and for each trial on the way. */
  private static final double REASON_SECONDS = 10;

  private static final double TRIAL_SECONDS = 1;

  private final SolverEntry entry;
  private final Monitor monitor;
  private final Run run;
  private final AtomicReference<Throwable> fault = new AtomicReference<>();
  private boolean cancelled;

  Supervisor(SolverEntry entry, Problem problem, Settings settings, Monitor monitor) {
    this.entry = entry;
    this.monitor = monitor;
    run = new Run(new Incumbent(problem, monitor), settings, () -> false, System::nanoTime);
  }

  Outcome solve(List<Candidate> starts) {
    starts.stream()
        .filter(start -> Verifier.check(run.problem(), start).isEmpty())
        .forEach(run::offer);
    Outcome outcome = search();
    return switch (outcome.status()) {
      case INFEASIBLE -> outcome.because(whyInfeasible());
      case UNKNOWN -> outcome.because(whyUnknown(outcome));
      case OPTIMAL, FEASIBLE -> outcome;
    };
  }

  private Outcome search() {
    run.incumbent().credit(entry.id());
    if (!run.incumbent().isClosed()) {
      Solver solver = entry.solver();
      await(SolverThreads.start(entry.id(), () -> solver.solve(run.problem(), run), fault::set));
    }
    Throwable thrown = fault.get();
    if (thrown instanceof OutOfMemoryError) {
      run.warn(name(entry) + " ran out of memory; give Java a larger heap to let it go on");
    } else if (thrown instanceof RefusalException refusal) {
      throw refusal;
    } else if (thrown != null) {
      throw failure(entry, thrown);
    }
    try {
      return run.outcome();
    } catch (SolverFailureException e) {
      throw failure(entry, e);
    }
  }

  private void await(Thread thread) {
    try {
      while (thread.isAlive() && !run.shouldStop()) {
        thread.join(POLL_MILLIS);
        if (monitor.isCancelled()) {
          cancel();
        }
      }
      thread.join(GRACE_MILLIS);
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
      return;
    }
    if (thread.isAlive()) {
      thread.interrupt();
      run.warn(name(entry) + " did not stop when it was told to, and was left behind");
    }
  }

  private void cancel() {
    cancelled = true;
    run.cancel();
  }

  private String whyUnknown(Outcome outcome) {
    if (cancelled) {
      return "stopped before a balance was found";
    }
    String cause =
        run.secondsLeft() == 0
            ? "the time ran out before a balance was found"
            : "the solver found no balance, which does not prove that none exists";
    return outcome.warnings().isEmpty()
        ? cause
        : cause + "; " + String.join("; ", outcome.warnings());
  }

  private String whyInfeasible() {
    long deadline = System.nanoTime() + (long) (Math.min(REASON_SECONDS, run.secondsLeft()) * 1e9);
    return new Conflicts(
            run.problem(),
            relaxed ->
                isProvenInfeasible(
                    relaxed, Math.min(TRIAL_SECONDS, (deadline - System.nanoTime()) / 1e9)),
            () -> monitor.isCancelled() || System.nanoTime() - deadline >= 0)
        .reason();
  }

  /** Asks {@code auto}, which stops at the first balance. */
  private boolean isProvenInfeasible(Problem relaxed, double seconds) {
    AtomicBoolean found = new AtomicBoolean();
    Monitor untilFirst =
        new Monitor() {
          @Override
          public void improved(double objective, double bound) {
            found.set(Double.isFinite(objective));
          }

          @Override
          public boolean isCancelled() {
            return found.get() || monitor.isCancelled();
          }
        };
    Supervisor trial =
        new Supervisor(
            Solvers.find(Solvers.AUTO).orElseThrow(),
            relaxed,
            Settings.within(seconds),
            untilFirst);
    return trial.search().status() == Outcome.Status.INFEASIBLE;
  }

  static SolverFailureException failure(SolverEntry entry, Throwable thrown) {
    String what =
        thrown instanceof SolverFailureException ? thrown.getMessage() : "it threw " + thrown;
    return new SolverFailureException(name(entry) + " failed: " + what, thrown);
  }

  private static String name(SolverEntry entry) {
    return "the solver '" + entry.id() + "' of " + entry.contributor();
  }
}
