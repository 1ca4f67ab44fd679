package org.taktline.solver.builtin.exact.division;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.support.Limits;
import org.taktline.core.verify.Verifier;
import org.taktline.solver.builtin.instance.DivisionModes;
import org.taktline.solver.builtin.instance.Indices;
import org.taktline.solver.builtin.instance.PieceInstance;

/**
 * Branch and bound on the tasks' modes, the longest task first and the least penalty first. The
 * classic solvers, with all their bounds and their enumeration, decide each node's {@link
 * PieceInstance}.
 */
final class ModeBranching {
  private final Problem problem;
  private final DivisionModes modes;
  private final Run run;
  private final int[] chosen;

  /** The tasks that have a choice. */
  private final int[] order;

  private boolean undecided;

  ModeBranching(DivisionModes modes, Run run) {
    this.problem = run.problem();
    this.modes = modes;
    this.run = run;
    chosen = modes.allOpen();
    IntStream open =
        IntStream.range(0, chosen.length).filter(task -> chosen[task] == PieceInstance.OPEN);
    order = Indices.sorted(open.toArray(), Indices.falling(problem.times()));
  }

  /** Searches to the end and claims the proof, unless the run stops first. */
  void search() {
    branch(
        0,
        IntStream.range(0, chosen.length).mapToLong(task -> modes.of(task).get(0).penalty()).sum());
    if (!undecided) {
      run.best().ifPresentOrElse(run::proveBest, run::proveInfeasible);
    }
  }

  /** The penalty counts the open tasks at their cheapest. */
  private void branch(int depth, long penalty) {
    PieceInstance line = new PieceInstance(problem, modes, chosen);
    Optional<Candidate> found = improving(line, penalty);
    if (depth == order.length) {
      while (found.isPresent() && run.offer(line.toCandidate(found.get()))) {
        found = improving(line, penalty);
      }
      // Another thread got there first with a balance that is as good, so ask again.
      if (found.isPresent()) {
        branch(depth, penalty);
      }
    } else if (found.isPresent()) {
      List<DivisionModes.Mode> own = modes.of(order[depth]);
      for (int mode = 0; mode < own.size() && !undecided; mode++) {
        chosen[order[depth]] = mode;
        branch(depth + 1, penalty + own.get(mode).penalty() - own.get(0).penalty());
      }
      chosen[order[depth]] = PieceInstance.OPEN;
    }
  }

  /** A balance of the pieces that would beat the run's best, if it had this penalty. */
  private Optional<Candidate> improving(PieceInstance line, long penalty) {
    double wanted =
        run.best()
            .map(best -> Verifier.score(problem, best))
            .map(best -> best.objective() - (penalty < best.of(problem, Criterion.PENALTY) ? 0 : 1))
            .orElse(Double.POSITIVE_INFINITY);
    for (Limits limits : wanted < run.bound() ? List.<Limits>of() : Limits.upTo(problem, wanted)) {
      Target target = Target.feasibility(limits.cycle(), limits.stations());
      Outcome outcome = run.solve(line.toProblem(target), run.secondsLeft());
      undecided |= outcome.status() == Outcome.Status.UNKNOWN;
      if (outcome.best().isPresent() || undecided) {
        return outcome.best();
      }
    }
    return Optional.empty();
  }
}
