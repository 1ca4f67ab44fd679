package org.taktline.core.verify;

import java.util.ArrayList;
import java.util.List;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.StationSet;

/** Checks a candidate against every rule of its problem. It shares no code with any solver. */
public final class Verifier {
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
    if (breaches.isEmpty()) {
      new TaskRules(problem, candidate, breaches).check();
      new StationRules(problem, candidate, breaches).check();
    }
    return breaches;
  }

  /** The score of a candidate. It means something only if the candidate breaks no rule. */
  public static Score score(Problem problem, Candidate candidate) {
    return new Scorer(problem, candidate).score();
  }

  private static boolean exists(Problem problem, Piece piece) {
    if (piece.task() < 0 || piece.task() >= problem.taskCount()) {
      return false;
    }
    int parts = problem.division().map(division -> division.partCount(piece.task())).orElse(0);
    return piece.part() >= Piece.WHOLE
        && piece.part() < parts
        && piece.station() >= 0
        && piece.station() < 2 * StationSet.LIMIT;
  }
}
