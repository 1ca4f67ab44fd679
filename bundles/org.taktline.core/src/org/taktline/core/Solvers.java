package org.taktline.core;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.core.support.Wording;

/** The installed solvers, and the one way to run them. */
public final class Solvers {
  /** The id of the solver that chooses among the others. */
  public static final String AUTO = "auto";

  private Solvers() {}

  /** All solvers, {@code auto} first. */
  public static List<SolverEntry> all() {
    return SolverRegistry.current().all();
  }

  /** The solver with this id. */
  public static Optional<SolverEntry> find(String id) {
    return all().stream().filter(entry -> entry.id().equals(id)).findFirst();
  }

  /**
   * The solver with this id, if it can solve the problem with these settings.
   *
   * @throws RefusalException otherwise, naming the solvers that can
   */
  public static SolverEntry choose(String id, Problem problem, Settings settings) {
    SolverEntry entry =
        find(id)
            .orElseThrow(
                () ->
                    new RefusalException(
                        "there is no solver '" + id + "'; " + offerOthers(problem)));
    Optional<String> refusal = entry.refusal(problem);
    if (refusal.isPresent()) {
      String message = "the solver '%s' cannot take this line: %s; %s";
      throw new RefusalException(message.formatted(id, refusal.get(), offerOthers(problem)));
    }
    for (String option : settings.options().keySet()) {
      Set<String> known = new TreeSet<>(entry.options().keySet());
      if (!known.contains(option)) {
        String others = known.isEmpty() ? "none" : Wording.list(List.copyOf(known));
        throw new RefusalException(
            "the solver '%s' has no setting '%s'; it has %s".formatted(id, option, others));
      }
    }
    return entry;
  }

  private static String offerOthers(Problem problem) {
    List<String> able =
        all().stream()
            .filter(entry -> entry.refusal(problem).isEmpty())
            .map(SolverEntry::id)
            .toList();
    return able.isEmpty()
        ? "no installed solver can solve it"
        : "it can be solved by " + Wording.list(able);
  }

  /**
   * Solves a problem that the solver supports. It returns within about a second of the time limit
   * or a cancel, even if the solver hangs. An interrupt counts as a cancel.
   *
   * @throws RefusalException if the solver rejects the value of a setting
   * @throws SolverFailureException if the solver throws, or is caught in a wrong balance or claim
   */
  public static Outcome solve(
      SolverEntry entry, Problem problem, Settings settings, Monitor monitor) {
    return solve(entry, problem, settings, monitor, List.of());
  }

  /**
   * The same, starting from the best of these balances. Those that break a rule are passed over.
   */
  public static Outcome solve(
      SolverEntry entry,
      Problem problem,
      Settings settings,
      Monitor monitor,
      List<Candidate> starts) {
    return new Supervisor(entry, problem, settings, monitor).solve(starts);
  }

  /** A bound on the problem's objective that needs no search. */
  public static double simpleBound(Problem problem) {
    return Run.start(problem, Settings.within(0)).bound();
  }
}
