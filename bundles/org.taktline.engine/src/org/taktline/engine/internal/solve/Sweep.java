package org.taktline.engine.internal.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.taktline.core.Outcome;
import org.taktline.core.problem.Candidate;
import org.taktline.engine.Balancer;
import org.taktline.engine.Watcher;
import org.taktline.engine.internal.compile.Compilation;
import org.taktline.engine.internal.measure.BalanceDraft;
import org.taktline.model.Goals;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.ObjectiveKind;
import org.taktline.model.balance.SweepPoint;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;

/**
 * One balance for each operator count. Each starts from the one before, so that the curve never
 * rises.
 */
public final class Sweep {
  private Sweep() {}

  /** See {@link Balancer#solveAll}. */
  public static List<Balance> run(Line line, Goal goal, Watcher watcher) throws InputException {
    Compilation.of(line, goal);
    List<Balance> balances = new ArrayList<>();
    List<Candidate> known = new ArrayList<>();
    for (int count = goal.getMinOperators();
        count <= goal.getMaxOperators() && (balances.isEmpty() || !watcher.isCancelled());
        count++) {
      watcher.sweeping(count);
      Goal single = EcoreUtil.copy(goal);
      single.setMinOperators(count);
      single.setMaxOperators(null);
      // The takt is marked on the curve; counts that miss it are still to be shown. Worker levels
      // keep it, as their cost is that of meeting it.
      Optional<BigDecimal> takt = BalanceDraft.takt(goal);
      if (!Goals.usesWorkers(line, goal)) {
        single.setCycleTime(null);
        single.setDemand(null);
      }
      Solve solve = new Solve(line, single, watcher);
      Outcome outcome = solve.outcome(solve.draft().problem(), known);
      outcome.best().ifPresent(known::add);
      Balance balance = solve.record(outcome);
      takt.ifPresent(balance::setSweepTakt);
      balances.add(balance);
    }
    for (Balance balance : balances) {
      balances.forEach(other -> balance.getSweep().add(point(other)));
    }
    return balances;
  }

  private static SweepPoint point(Balance balance) {
    SweepPoint point = BalanceFactory.eINSTANCE.createSweepPoint();
    point.setOperators(balance.getGoal().getMinOperators());
    point.setStatus(balance.getStatus());
    if (balance.getObjectiveKind() == ObjectiveKind.SHORTEST_CYCLE) {
      point.setCycleTime(balance.getObjective());
      point.setBound(balance.getBound());
    } else if (balance.getIndicators() != null) {
      point.setCycleTime(balance.getIndicators().getCycleTime());
    }
    return point;
  }
}
