package org.taktline.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.StationSet;

/** Checks a candidate against every rule of its problem. It uses no solver's code. */
public final class Verifier {
  /** A rule holds for every problem that has all of its features. */
  private record Rule(Consumer<Inspection> check, Feature... features) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(TaskRules::placedOnce),
          new Rule(TaskRules::straightLine),
          new Rule(TaskRules::precedences),
          new Rule(TaskRules::pins, Feature.PINS),
          new Rule(TaskRules::together, Feature.TOGETHER),
          new Rule(TaskRules::apart, Feature.APART),
          new Rule(CapacityRules::stationCount),
          new Rule(CapacityRules::copies),
          new Rule(CapacityRules::stationLoads),
          new Rule(StaffRules::workerAtEachStation, Feature.WORKERS),
          new Rule(StaffRules::skills, Feature.WORKERS),
          new Rule(StaffRules::operatorAtEachStation, Feature.OPERATORS),
          new Rule(StaffRules::operatorCount, Feature.OPERATORS),
          new Rule(StaffRules::oneLevelForEachOperator, Feature.WORKERS, Feature.OPERATORS),
          new Rule(CapacityRules::operatorTimes, Feature.OPERATORS));

  private Verifier() {}

  /** The rules that the candidate breaks; none if it is a valid balance. */
  public static List<Breach> check(Problem problem, Candidate candidate) {
    List<Breach> breaches = new ArrayList<>();
    for (Piece piece : candidate.pieces()) {
      if (!exists(problem, piece)) {
        String message = piece + " names a task, part or station that does not exist";
        breaches.add(new Breach(Breach.Rule.PLACEMENT, message, List.of(), -1));
      }
    }
    if (!breaches.isEmpty()) {
      return breaches;
    }
    Inspection inspection = new Inspection(problem, candidate);
    Set<Feature> features = problem.features();
    for (Rule rule : RULES) {
      if (features.containsAll(Arrays.asList(rule.features()))) {
        rule.check().accept(inspection);
      }
    }
    return inspection.breaches;
  }

  /** The score of a candidate. It means something only if the candidate breaks no rule. */
  public static Score score(Problem problem, Candidate candidate) {
    return new Scorer(problem, candidate).score();
  }

  private static boolean exists(Problem problem, Piece piece) {
    if (piece.task() < 0 || piece.task() >= problem.taskCount()) {
      return false;
    }

    return piece.part() >= Piece.WHOLE
        && piece.part() < problem.partCount(piece.task())
        && piece.station() >= 0
        && piece.station() < 2 * StationSet.LIMIT;
  }
}
