package org.taktline.solver.search.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Draws plans for the passes of one run, and favours those that have lately found a balance. */
final class Planner {
  private static final int REMEMBERED_WINNERS = 3;
  private static final double FEW_TASKS_PER_STATION = 2.5;

  private final int tasks;
  private final SplittableRandom random;
  private final List<Plan> winners = new ArrayList<>();

  Planner(int tasks, long seed) {
    this.tasks = tasks;
    random = new SplittableRandom(seed);
  }

  /** Returns a plan near a winner, or a new one, more often than not on the promising course. */
  Plan next(Course promising, Question question) {
    boolean longTasks = tasks <= FEW_TASKS_PER_STATION * question.stations();
    // The more balances were found one after another, the more the last ones say of the line.
    if (random.nextInt(2 * REMEMBERED_WINNERS) < winners.size()) {
      return winners.get(random.nextInt(winners.size())).varied(random);
    }
    Course any = Course.values()[random.nextInt(Course.values().length)];
    Course course = random.nextInt(3) == 0 ? promising : any;
    return longTasks && random.nextInt(4) > 0
        ? Plan.stronglyBent(course, random)
        : Plan.random(course, random);
  }

  SplittableRandom split() {
    return random.split();
  }

  void won(Plan plan) {
    if (winners.size() == REMEMBERED_WINNERS) {
      winners.remove(0);
    }
    winners.add(plan);
  }
}
