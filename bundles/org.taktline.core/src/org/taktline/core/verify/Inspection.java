package org.taktline.core.verify;

import java.util.ArrayList;
import java.util.List;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;

/** One candidate under the verifier's rules: what the rules look at, and what they have found. */
final class Inspection {
  final Problem problem;
  final Candidate candidate;
  final Loads loads;
  final List<Breach> breaches = new ArrayList<>();

  /** Where each task's pieces start in the candidate's list, and last where the list ends. */
  private final int[] start;

  Inspection(Problem problem, Candidate candidate) {
    this.problem = problem;
    this.candidate = candidate;
    loads = new Loads(problem, candidate);
    start = new int[problem.taskCount() + 1];
    for (Piece piece : candidate.pieces()) {
      start[piece.task() + 1]++;
    }
    for (int task = 0; task < problem.taskCount(); task++) {
      start[task + 1] += start[task];
    }
  }

  /** The task's pieces, by station. */
  List<Piece> piecesOf(int task) {
    return candidate.pieces().subList(start[task], start[task + 1]);
  }

  /** Reports a breach by no task in particular, at a station or at -1. */
  void report(Breach.Rule rule, String message, int station) {
    breaches.add(new Breach(rule, message, List.of(), station));
  }

  /** Reports a breach by a task. The fault goes on from "task a ". */
  void reportTask(Breach.Rule rule, int task, String fault, int station) {
    breaches.add(
        new Breach(rule, "task " + problem.taskId(task) + " " + fault, List.of(task), station));
  }
}
