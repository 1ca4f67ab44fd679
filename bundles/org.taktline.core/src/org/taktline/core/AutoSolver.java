package org.taktline.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;

/**
 * Runs the quick constructions that apply, and hands their result to the first main solver that
 * applies. It knows no solver by name: each says in its extension which part it plays.
 */
final class AutoSolver implements Solver {
  static final String DESCRIPTION =
      "A quick heuristic first, then the strongest method that applies.";

  /** The share of the remaining time that one construction may take. */
  private static final double START_SHARE = 0.1;

  /** The same until there is a balance: on a large line, preparing alone can outlast the other. */
  private static final double FIRST_BALANCE_SHARE = 0.7;

  /**
   * However short the limit, a construction may take this long of it, or nothing would be found.
   */
  private static final double START_SECONDS = 0.5;

  private final List<SolverEntry> starts;
  private final List<SolverEntry> mains;

  AutoSolver(List<SolverEntry> starts, List<SolverEntry> mains) {
    this.starts = starts;
    this.mains = mains;
  }

  /** Everything, so that no solver is loaded to answer; {@link #refusal} has the last word. */
  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Objective.values()).with(Feature.values());
  }

  @Override
  public boolean takesCombination(Set<Feature> combination) {
    return true;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    boolean covered = members().anyMatch(entry -> entry.refusal(problem).isEmpty());
    return covered
        ? Optional.empty()
        : Optional.of("none of the solvers that it chooses from supports the line");
  }

  @Override
  public Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    members().forEach(entry -> options.putAll(entry.options()));
    return options;
  }

  private Stream<SolverEntry> members() {
    return Stream.concat(starts.stream(), mains.stream());
  }

  @Override
  public void solve(Problem problem, Run run) {
    construct(run, run.incumbent()::credit);
    for (SolverEntry main : mains) {
      if (run.shouldStop()) {
        return;
      }
      if (main.refusal(problem).isEmpty()) {
        run.incumbent().credit(main.id());
        if (attempt(main, run.slice(run.secondsLeft(), run.settings().threads()))) {
          return;
        }
      }
    }
  }

  /** Runs each construction that applies, briefly, after telling its id. */
  void construct(Run run, Consumer<String> onStart) {
    for (SolverEntry start : starts) {
      if (!run.shouldStop() && start.refusal(run.problem()).isEmpty()) {
        onStart.accept(start.id());
        attempt(start, turnOfConstruction(run));
      }
    }
  }

  /** A short turn, which goes on for as long as there is no balance to show for it. */
  private static Run turnOfConstruction(Run run) {
    double left = run.secondsLeft();
    double brief = Math.max(START_SECONDS, left * START_SHARE);
    return run.until(
        Math.max(START_SECONDS, left * FIRST_BALANCE_SHARE),
        () -> Double.isFinite(run.objective()) && left - run.secondsLeft() >= brief);
  }

  /**
   * Whether the solver ran to its end. If it fails, the user is told, and the next one takes over.
   */
  private static boolean attempt(SolverEntry entry, Run run) {
    try {
      entry.solver().solve(run.problem(), run);
      return true;
    } catch (RefusalException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      run.warn(Supervisor.failure(entry, e).getMessage());
      return false;
    }
  }
}
