package org.taktline.solver.builtin.exact.classic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Draws scorings for the passes of one run, and favours those that have lately found a balance. */
final class ScoringSelector {
  private static final int REMEMBERED_WINNERS = 3;
  private static final double FEW_TASKS_PER_STATION = 2.5;

  private final int tasks;
  private final SplittableRandom random;
  private final List<BeamScoring> winners = new ArrayList<>();

  ScoringSelector(int tasks, long seed) {
    this.tasks = tasks;
    random = new SplittableRandom(seed);
  }

  /** Returns a scoring near a successful one, or a new one that favours this direction. */
  BeamScoring next(SearchDirection promising, FeasibilityProblem instance) {
    boolean longTasks = tasks <= FEW_TASKS_PER_STATION * instance.stations();
    // The more balances were found one after another, the more the last ones say of the line.
    if (random.nextInt(2 * REMEMBERED_WINNERS) < winners.size()) {
      return winners.get(random.nextInt(winners.size())).varied(random);
    }
    SearchDirection any = SearchDirection.values()[random.nextInt(SearchDirection.values().length)];
    SearchDirection direction = random.nextInt(3) == 0 ? promising : any;
    return longTasks && random.nextInt(4) > 0
        ? BeamScoring.forLongTasks(direction, random)
        : BeamScoring.random(direction, random);
  }

  SplittableRandom split() {
    return random.split();
  }

  void won(BeamScoring scoring) {
    if (winners.size() == REMEMBERED_WINNERS) {
      winners.remove(0);
    }
    winners.add(scoring);
  }
}
