package org.taktline.engine.internal.measure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.verify.Breach;
import org.taktline.core.verify.Score;
import org.taktline.core.verify.Verifier;
import org.taktline.model.Goals;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.DivisionSummary;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Status;
import org.taktline.model.balance.Violation;

/** Verifies a candidate, and writes all that follows from it into its balance. */
public final class Annotator {
  /** Objectives and tie-breaks that agree within this share are equal but for rounding. */
  private static final double TOLERANCE = 1e-9;

  private Annotator() {}

  /** Annotates a balance whose stations hold the candidate, and whose bound is set. */
  public static void annotate(Sheet sheet, Candidate candidate) {
    Measured measured = new Measured(sheet, candidate);
    Layout.tidy(sheet, candidate, measured.loads().stationCount());
    StationNotes.annotate(measured);
    sheet.balance().setIndicators(IndicatorMaker.of(measured));
    new CrewNotes(measured).annotate();
    measured.pacing().ifPresent(pacing -> RiskNotes.annotate(measured, pacing));
    TodayNotes.annotate(sheet, candidate);
    if (Goals.usesParts(sheet.balance().getLine(), sheet.goal())) {
      annotateDivision(sheet.balance());
    }
    judge(sheet, candidate);
  }

  private static void annotateDivision(Balance balance) {
    if (balance.getDivision() == null) {
      balance.setDivision(BalanceFactory.eINSTANCE.createDivisionSummary());
    }
    DivisionSummary summary = balance.getDivision();
    List<Placement> parts =
        balance.getStations().stream()
            .flatMap(station -> station.getPlacements().stream())
            .filter(placement -> placement.getPart() != null)
            .toList();
    StationNotes.replace(
        summary.getDividedTasks(), parts.stream().map(Placement::getTask).distinct().toList());
    summary.setTotalPenalty(
        Measured.plain(
            parts.stream().map(Placement::getPenalty).reduce(BigDecimal.ZERO, BigDecimal::add)));
    if (summary.getUndividedStations() != null) {
      summary.setStationsSaved(summary.getUndividedStations() - balance.getStations().size());
    }
  }

  private static void judge(Sheet sheet, Candidate candidate) {
    Balance balance = sheet.balance();
    List<Breach> breaches = Verifier.check(sheet.problem(), candidate);
    StationNotes.replace(
        balance.getViolations(),
        breaches.stream().map(breach -> violation(sheet, breach)).toList());
    Score score = Verifier.score(sheet.problem(), candidate);
    balance.setObjective(sheet.compilation().toUser(score.objective()));
    balance.setGap(gap(balance, sheet.problem().target().objective().isWhole() ? 0 : TOLERANCE));
    boolean met = breaches.isEmpty() && balance.getGap() == 0;
    balance.setTieBreakProven(met && isAsGood(score.tieBreaks(), balance.getProvenTieBreak()));
    boolean proven = met && (balance.isTieBreakProven() || !sheet.problem().has(Feature.SMOOTHING));
    Status valid = proven ? Status.OPTIMAL : Status.FEASIBLE;
    balance.setStatus(breaches.isEmpty() ? valid : Status.BROKEN);
  }

  private static double gap(Balance balance, double tolerance) {
    BigDecimal open = balance.getObjective().subtract(balance.getBound());
    double gap = open.signum() <= 0 ? 0 : open.doubleValue() / balance.getObjective().doubleValue();
    return gap <= tolerance ? 0 : gap;
  }

  private static boolean isAsGood(List<Double> tieBreaks, List<Double> proven) {
    return !proven.isEmpty()
        && proven.size() == tieBreaks.size()
        && IntStream.range(0, proven.size())
            .allMatch(i -> tieBreaks.get(i) <= proven.get(i) * (1 + TOLERANCE));
  }

  private static Violation violation(Sheet sheet, Breach breach) {
    Violation violation = BalanceFactory.eINSTANCE.createViolation();
    violation.setRule(breach.rule().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    violation.setMessage(breach.message());
    breach.tasks().forEach(task -> violation.getTasks().add(sheet.compilation().tasks().get(task)));
    violation.setStation(breach.station() < 0 ? null : Integer.valueOf(breach.station() + 1));
    return violation;
  }
}
