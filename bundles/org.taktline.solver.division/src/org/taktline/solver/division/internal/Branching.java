package org.taktline.solver.division.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.verify.Verifier;

/**
 * Branch and bound on the tasks' ways, the longest task first and the least penalty first. The
 * classic solvers, with all their bounds and their enumeration, decide each node's {@link
 * PieceLine}.
 */
final class Branching {
  private final Problem problem;
  private final Ways ways;
  private final Run run;
  private final int[] chosen;

  /** The tasks that have a choice. */
  private final int[] order;

  private boolean undecided;

  Branching(Ways ways, Run run) {
    this.problem = run.problem();
    this.ways = ways;
    this.run = run;
    chosen =
        IntStream.range(0, problem.taskCount())
            .map(task -> ways.of(task).size() > 1 ? PieceLine.OPEN : 0)
            .toArray();
    order =
        IntStream.range(0, chosen.length)
            .filter(task -> chosen[task] == PieceLine.OPEN)
            .boxed()
            .sorted(Comparator.comparingLong(task -> -problem.times()[task]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Claims what the classic solvers prove of the line with every way open. */
  void raiseBound() {
    Run relaxed = solve(new PieceLine(problem, ways, chosen), problem.target());
    if (relaxed.outcome().status() == Outcome.Status.INFEASIBLE) {
      run.proveInfeasible();
    } else {
      run.raiseBound(relaxed.bound());
    }
  }

  /** Searches to the end and claims the proof, unless the run stops first. */
  void search() {
    branch(
        0,
        IntStream.range(0, chosen.length).mapToLong(task -> ways.of(task).get(0).penalty()).sum());
    if (!undecided) {
      run.best().ifPresentOrElse(run::proveBest, run::proveInfeasible);
    }
  }

  /** The penalty counts the open tasks at their cheapest. */
  private void branch(int depth, long penalty) {
    PieceLine line = new PieceLine(problem, ways, chosen);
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
      List<Ways.Way> own = ways.of(order[depth]);
      for (int way = 0; way < own.size() && !undecided; way++) {
        chosen[order[depth]] = way;
        branch(depth + 1, penalty + own.get(way).penalty() - own.get(0).penalty());
      }
      chosen[order[depth]] = PieceLine.OPEN;
    }
  }

  /** A balance of the pieces that would beat the run's best, if it had this penalty. */
  private Optional<Candidate> improving(PieceLine line, long penalty) {
    double wanted =
        run.best()
            .map(best -> Verifier.score(problem, best))
            .map(best -> best.objective() - (penalty < best.tieBreaks().get(0) ? 0 : 1))
            .orElse(Double.POSITIVE_INFINITY);
    for (Target frame : wanted < run.bound() ? List.<Target>of() : Frames.upTo(problem, wanted)) {
      Outcome outcome = solve(line, frame).outcome();
      undecided |= outcome.status() == Outcome.Status.UNKNOWN;
      if (outcome.best().isPresent() || undecided) {
        return outcome.best();
      }
    }
    return Optional.empty();
  }

  private Run solve(PieceLine line, Target target) {
    Run classic = run.nested(line.toProblem(target), run.secondsLeft(), 1);
    classic.delegate(Solvers.AUTO);
    return classic;
  }
}
