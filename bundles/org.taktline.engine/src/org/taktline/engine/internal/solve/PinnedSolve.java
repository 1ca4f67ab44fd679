package org.taktline.engine.internal.solve;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.taktline.core.Outcome;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.engine.Watcher;
import org.taktline.engine.internal.compile.Compilation;
import org.taktline.engine.internal.measure.Annotator;
import org.taktline.engine.internal.measure.Layout;
import org.taktline.engine.internal.measure.Sheet;
import org.taktline.engine.internal.measure.Staffing;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Status;
import org.taktline.model.balance.Workstation;

/** Solves a balance's line again, around the placements that the user has pinned. */
public final class PinnedSolve {
  private PinnedSolve() {}

  /** See {@link Balancer#solveAgain}. */
  public static Balance run(Balance earlier, Watcher watcher) throws InputException {
    Sheet old = new Sheet(earlier, Compilation.of(earlier.getLine(), earlier.getGoal()));
    Map<Integer, StationSet> pins = pins(old);
    Solve solve = new Solve(earlier.getLine(), earlier.getGoal(), watcher);
    Sheet sheet = solve.sheet();
    Outcome outcome =
        solve.outcome(
            withPins(sheet.problem(), pins),
            List.of(Staffing.complete(old.problem(), Layout.read(old))));
    Balance balance = solve.record(outcome);
    balance.setLineFile(earlier.getLineFile());
    balance.setLineFingerprint(earlier.getLineFingerprint());
    if (!pins.isEmpty() && outcome.best().isPresent()) {
      balance.getStations().stream()
          .flatMap(station -> station.getPlacements().stream())
          .forEach(
              placement ->
                  placement.setPinned(
                      pins.containsKey(sheet.compilation().numberOf(placement.getTask()))));
      judgeWithoutPins(sheet, earlier);
    }
    return balance;
  }

  /** A task with a pinned part keeps to the stations that its parts have now. */
  private static Map<Integer, StationSet> pins(Sheet sheet) {
    Map<Integer, StationSet> places = new HashMap<>();
    Set<Integer> pinned = new HashSet<>();
    for (Workstation station : sheet.balance().getStations()) {
      for (Placement placement : station.getPlacements()) {
        int task = sheet.compilation().numberOf(placement.getTask());
        places.merge(task, StationSet.of(station.getNumber() - 1), StationSet::union);
        if (placement.isPinned()) {
          pinned.add(task);
        }
      }
    }
    places.keySet().retainAll(pinned);
    return places;
  }

  private static Problem withPins(Problem problem, Map<Integer, StationSet> pins) {
    Restrictions own = problem.restrictions();
    Map<Integer, StationSet> all = new HashMap<>(own.pins());
    pins.forEach((task, stations) -> all.merge(task, stations, StationSet::intersection));
    return problem.toBuilder()
        .restrictions(new Restrictions(all, own.together(), own.apart()))
        .build();
  }

  /**
   * What was proven with the pins does not hold without them; what was proven before still does.
   */
  private static void judgeWithoutPins(Sheet sheet, Balance earlier) throws InputException {
    Balance balance = sheet.balance();
    boolean bestForPins = balance.getStatus() == Status.OPTIMAL;
    balance.setBound(Objects.requireNonNullElse(earlier.getBound(), BigDecimal.ZERO));
    balance.getProvenTieBreak().clear();
    balance.getProvenTieBreak().addAll(earlier.getProvenTieBreak());
    Annotator.annotate(sheet, Layout.read(sheet));
    if (bestForPins && balance.getStatus() != Status.OPTIMAL) {
      sheet.note("no balance that keeps the pinned tasks in place is better");
    }
  }
}
