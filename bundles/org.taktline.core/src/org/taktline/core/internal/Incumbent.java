package org.taktline.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taktline.core.Monitor;
import org.taktline.core.Outcome;
import org.taktline.core.SolverFailureException;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Breach;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;

/** The best balance and bound of one problem, which all threads and slices of a run share. */
public final class Incumbent {
  /** Objectives that are not whole are equal within this share, for rounding's sake. */
  private static final double TOLERANCE = 1e-9;

  /** A bound from floating-point arithmetic may be this much too high. */
  private static final double ROUNDING_SLACK = 1e-6;

  private final Problem problem;
  private final Monitor monitor;
  private final List<String> warnings = new ArrayList<>();
  private Optional<Candidate> best = Optional.empty();
  private Score score = new Score(Double.POSITIVE_INFINITY, List.of());
  private Optional<SolverFailureException> contradiction = Optional.empty();
  private boolean tieBreakProven;
  private boolean infeasible;
  private String solver = "";
  private volatile double objective = Double.POSITIVE_INFINITY;
  private volatile double bound;
  private volatile boolean closed;

  /** Starts from what {@link SimpleBounds} and {@link Obstacles} see at a glance. */
  public Incumbent(Problem problem, Monitor monitor) {
    this.problem = problem;
    this.monitor = monitor;
    infeasible = Obstacles.exist(problem);
    closed = infeasible;
    bound = infeasible ? 0 : new SimpleBounds(problem).objective();
  }

  /** See {@link Run#offer}. */
  public boolean offer(Candidate candidate) {
    return accept(candidate, verify(candidate));
  }

  private Score verify(Candidate candidate) {
    List<Breach> breaches = Verifier.check(problem, candidate);
    if (!breaches.isEmpty()) {
      throw new SolverFailureException(
          "it offered a balance in which " + breaches.get(0).message());
    }
    return Verifier.score(problem, candidate);
  }

  private synchronized boolean accept(Candidate candidate, Score offered) {
    if (offered.compareTo(score) >= 0) {
      return false;
    }
    if (tieBreakProven && isBelow(offered.tieBreaks().get(0), score.tieBreaks().get(0))) {
      contradict("it called a balance the best, but a better one exists");
    }
    best = Optional.of(candidate);
    score = offered;
    objective = offered.objective();
    changed();
    return true;
  }

  /** See {@link Run#raiseBound}. */
  public synchronized void raiseBound(double claimed) {
    double rounded =
        problem.target().objective().isWhole() ? Math.ceil(claimed - ROUNDING_SLACK) : claimed;
    if (rounded > bound) {
      bound = rounded;
      changed();
    }
  }

  /** See {@link Run#proveBest}. */
  public void proveBest(Candidate candidate) {
    Score claimed = verify(candidate);
    synchronized (this) {
      accept(candidate, claimed);
      raiseBound(claimed.objective());
      if (problem.hasTieBreak() && isBelow(score.tieBreaks().get(0), claimed.tieBreaks().get(0))) {
        contradict("it called a balance the best, but a better one exists");
      }
      tieBreakProven = problem.hasTieBreak();
      changed();
    }
  }

  /** See {@link Run#proveInfeasible}. */
  public synchronized void proveInfeasible() {
    infeasible = true;
    changed();
  }

  private void changed() {
    if (best.isPresent() && infeasible) {
      contradict("it called the line infeasible, but a balance exists");
    }
    if (problem.target().objective().isWhole() ? objective < bound : isBelow(objective, bound)) {
      contradict("it claimed the bound " + bound + ", but a balance reaches " + objective);
    }
    if (isObjectiveProven() && problem.hasTieBreak()) {
      tieBreakProven |= score.tieBreaks().stream().allMatch(value -> value == 0);
    }
    closed |= infeasible || isObjectiveProven() && (tieBreakProven || !problem.hasTieBreak());
    if (!infeasible) {
      monitor.improved(objective, Math.min(bound, objective));
    }
  }

  private static boolean isBelow(double value, double limit) {
    return value < limit * (1 - TOLERANCE);
  }

  /** Kept as well as thrown, as no claim of this run can be trusted, whoever catches it. */
  private void contradict(String message) {
    SolverFailureException failure = new SolverFailureException(message);
    contradiction = Optional.of(failure);
    closed = true;
    throw failure;
  }

  /** See {@link Run#isObjectiveProven}. */
  public boolean isObjectiveProven() {
    double reached = objective;
    return problem.target().objective().isWhole()
        ? Double.isFinite(reached) && bound >= reached
        : Double.isFinite(reached) && !isBelow(bound, reached);
  }

  /** See {@link Run#warn}. */
  public synchronized void warn(String message) {
    if (!warnings.contains(message)) {
      warnings.add(message);
    }
  }

  /** Names the solver that is at work. */
  public synchronized void credit(String solverId) {
    solver = solverId;
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  /** Whether nothing is left to find or prove. */
  public boolean isClosed() {
    return closed;
  }

  /** See {@link Run#best}. */
  public synchronized Optional<Candidate> best() {
    return best;
  }

  /** See {@link Run#objective}. */
  public double objective() {
    return objective;
  }

  /** See {@link Run#bound}. */
  public double bound() {
    return bound;
  }

  /**
   * See {@link Run#outcome}.
   *
   * @throws SolverFailureException if a claim has been disproved
   */
  public synchronized Outcome outcome() {
    if (contradiction.isPresent()) {
      throw contradiction.get();
    }
    double proven = isObjectiveProven() ? objective : bound;
    return new Outcome(
        status(), best, objective, proven, tieBreakProven, "", solver, List.copyOf(warnings));
  }

  private Outcome.Status status() {
    if (best.isEmpty()) {
      return infeasible ? Outcome.Status.INFEASIBLE : Outcome.Status.UNKNOWN;
    }
    boolean proven = isObjectiveProven() && (tieBreakProven || !problem.has(Feature.SMOOTHING));
    return proven ? Outcome.Status.OPTIMAL : Outcome.Status.FEASIBLE;
  }
}
