package org.taktline.solver.builtin.exact.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Criterion;
import org.taktline.solver.builtin.localsearch.GeneralSearch;
import org.taktline.solver.builtin.localsearch.SearchInstance;

/**
 * One solve of a line with operators. Annealing, the relaxations and the exact search take turns
 * with growing effort until the objective is proven. The tie-breaks then get a short, fixed effort.
 */
final class OperatorSearch {
  private static final long FIRST_STEPS_PER_TASK = 40;

  /** Beyond this effort, annealings become more and not longer. */
  private static final long MOST_STEPS_PER_TASK = 10_000;

  private static final int ANNEALINGS_PER_ROUND = 3;

  /** The time for each relaxation, for each step of the round's annealings. */
  private static final double SECONDS_PER_STEP = 1e-8;

  /** With more movable tasks, the exact search gets a tenth of its effort. */
  private static final int PROMISING_MOVABLE = 30;

  private static final int UNPROMISING_DIVISOR = 10;

  /** What the tie-breaks are left of the time limit if the objective stays open. */
  private static final double TIE_SHARE = 0.1;

  private static final double MOST_TIE_SECONDS = 1;
  private static final long TIE_NODES = 4_000_000;
  private static final long TIE_STEPS = 200_000;
  private static final int TIE_ANNEALINGS = 8;

  private final OperatorInstance instance;
  private final Run whole;
  private final Run run;
  private final SearchInstance pieces;
  private final Optional<BranchOrder> order;
  private final OperatorRelaxations relaxations;

  OperatorSearch(OperatorInstance instance, Run whole) {
    this.instance = instance;
    this.whole = whole;
    double spared = Math.min(MOST_TIE_SECONDS, TIE_SHARE * whole.secondsLeft());
    run = whole.slice(whole.secondsLeft() - spared);
    pieces = new SearchInstance(instance.problem());
    order = BranchOrder.of(instance);
    relaxations = new OperatorRelaxations(instance, run);
  }

  void solve() {
    relaxations.tighten(0);
    new GeneralSearch(pieces, run).onEachThread((own, thread) -> seekObjective(own, thread == 0));
    if (whole.best().isPresent() && !whole.shouldStop()) {
      breakTies();
    }
  }

  private boolean isOver() {
    return run.shouldStop() || run.isObjectiveProven();
  }

  private void seekObjective(GeneralSearch search, boolean proves) {
    long tasks = instance.line().size();
    for (long effort = FIRST_STEPS_PER_TASK; !isOver(); effort *= 2) {
      long steps = tasks * Math.min(effort, MOST_STEPS_PER_TASK);
      long allSteps = ANNEALINGS_PER_ROUND * tasks * effort;
      List<Candidate> starts = starts(search, SECONDS_PER_STEP * allSteps);
      for (long turn = 0; turn < allSteps / steps && !isOver(); turn++) {
        int choice = (int) (turn % (starts.size() + 1));
        Candidate start =
            choice < starts.size() ? starts.get(choice) : run.best().orElse(starts.get(0));
        search.anneal(start, steps);
      }
      if (proves && !isOver()) {
        relaxations.tighten(SECONDS_PER_STEP * allSteps);
        prove(allSteps);
      }
    }
  }

  private List<Candidate> starts(GeneralSearch search, double seconds) {
    List<Candidate> starts = new ArrayList<>(List.of(relaxations.overAllStations()));
    int operators = instance.operatorsFor(run.objective() - 1);
    if (operators > 0 && operators > instance.alwaysManned().length / 2 && !isOver()) {
      relaxations.overFewStations(operators, seconds).ifPresent(starts::add);
    }
    starts.forEach(search::staffAndOffer);
    return starts;
  }

  private void prove(long steps) {
    if (!isOver() && search(run, false, 2 * steps)) {
      if (run.best().isPresent()) {
        run.raiseBound(run.objective());
      } else {
        run.proveInfeasible();
      }
    }
  }

  /** Whether the exact search gets to its end within about this many nodes. */
  private boolean search(Run part, boolean forTies, long nodes) {
    long most =
        instance.movableTasks().length > PROMISING_MOVABLE ? nodes / UNPROMISING_DIVISOR : nodes;
    return order.isPresent()
        && new BranchAndBound(instance, order.get(), part, forTies).search(most);
  }

  private void breakTies() {
    if (provesTies(TIE_NODES / UNPROMISING_DIVISOR)) {
      return;
    }
    GeneralSearch search = new GeneralSearch(pieces, whole);
    for (int turn = 0; turn < TIE_ANNEALINGS; turn++) {
      search.anneal(Criterion.OPERATOR_SPREAD, TIE_STEPS);
    }
    provesTies(TIE_NODES);
  }

  private boolean provesTies(long nodes) {
    boolean proven = whole.isObjectiveProven() && search(whole, true, nodes);
    if (proven) {
      whole.proveBest(whole.best().orElseThrow());
    }
    return proven;
  }
}
