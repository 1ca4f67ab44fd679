package org.taktline.engine.internal.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Piece;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.Move;
import org.taktline.model.line.Task;

/** Compares a balance with today's line: the tasks that move, and the indicators before. */
public final class TodayNotes {
  private TodayNotes() {}

  /** Today's line, if every task has a current station. */
  public static Optional<Candidate> today(BalanceDraft draft) {
    List<Task> tasks = draft.compilation().tasks();
    if (tasks.stream().anyMatch(task -> task.getCurrent() == null)) {
      return Optional.empty();
    }
    Candidate bare = Candidate.of(tasks.stream().mapToInt(task -> task.getCurrent() - 1).toArray());
    return Optional.of(Staffing.complete(draft.problem(), bare));
  }

  static void annotate(BalanceDraft draft, Candidate candidate) {
    Map<Task, Move> moves = new LinkedHashMap<>();
    for (Piece piece : candidate.pieces()) {
      Task task = draft.compilation().tasks().get(piece.task());
      if (task.getCurrent() != null && task.getCurrent() != piece.station() + 1) {
        moves.putIfAbsent(task, move(task, piece.station() + 1));
      }
    }
    Balance balance = draft.balance();
    StationNotes.replace(balance.getMoves(), List.copyOf(moves.values()));
    // Today's line needs no comparing with itself, unless a solver has confirmed it.
    boolean comparable = balance.getSolver() != null || !moves.isEmpty();
    today(draft)
        .filter(line -> comparable)
        .map(line -> IndicatorMaker.of(new Measured(draft, line)))
        .ifPresentOrElse(balance::setBefore, () -> balance.setBefore(null));
  }

  private static Move move(Task task, int to) {
    Move move = BalanceFactory.eINSTANCE.createMove();
    move.setTask(task);
    move.setFrom(task.getCurrent());
    move.setTo(to);
    return move;
  }
}
