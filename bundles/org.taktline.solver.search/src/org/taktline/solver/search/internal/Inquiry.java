package org.taktline.solver.search.internal;

import java.util.Arrays;
import org.taktline.solver.search.internal.Answer.Verdict;

/**
 * Chooses the passes for one question after another. Passes that look for a balance widen slowly
 * and vary their plan. Passes that look for a proof widen fast, and get effort by how far into the
 * line they stayed exact, which also tells the better end to start from.
 */
final class Inquiry {
  private static final double FINDER_GROWTH = 1.25;
  private static final int PROVER_GROWTH = 4;
  private static final int FIRST_PROVER_WIDTH = 16;
  private static final int MAX_WIDTH = 1 << 26;

  /** A prover that stays exact for this part of the line gets as much effort as the finder. */
  private static final double HOPEFUL_DEPTH = 0.25;

  private static final double LEAST_SHARE = 0.01;
  private static final double GREATEST_SHARE = 2;

  private final Planner planner;
  private final Prover[] provers = new Prover[Course.values().length];
  private Question question = new Question(-1, 0);
  private int openings;
  private double width = 1;
  private long finderSteps;
  private long steps;
  private int passes;

  /** The passes that try one course for a proof. */
  private static final class Prover {
    final Course course;
    int width = FIRST_PROVER_WIDTH;
    long steps;
    int depth;

    /** False while its pass runs, and for good once a wider one would not fit in memory. */
    boolean available = true;

    Prover(Course course) {
      this.course = course;
    }
  }

  Inquiry(Planner planner) {
    this.planner = planner;
  }

  /** Returns the effort that the current question has had. */
  long steps() {
    return steps;
  }

  /** Returns the passes that the current question has had. */
  int passes() {
    return passes;
  }

  /** Returns the width that the search for a balance has reached. */
  int width() {
    return (int) width;
  }

  Pass next(Question asked) {
    if (!asked.equals(question)) {
      turnTo(asked);
    }
    Prover neediest = provers[0];
    for (Prover prover : provers) {
      neediest = weightedSteps(prover) < weightedSteps(neediest) ? prover : neediest;
    }
    if (passes >= 2 && weightedSteps(neediest) < finderSteps) {
      neediest.available = false;
      return new Pass(question, Plan.plain(neediest.course), neediest.width, true, steps);
    }
    Plan plan =
        openings < Plan.OPENINGS.size()
            ? Plan.OPENINGS.get(openings++)
            : planner.next(deepest().course, question);
    Pass pass = new Pass(question, plan, (int) width, false, steps);
    width = Math.min(MAX_WIDTH, width * FINDER_GROWTH + 0.25);
    return pass;
  }

  void learn(Pass pass, Answer answer) {
    if (answer.verdict() == Verdict.BALANCE && !pass.proofOnly()) {
      planner.won(pass.plan());
    }
    if (!pass.question().equals(question)) {
      return;
    }
    steps += answer.steps();
    passes++;
    if (pass.proofOnly()) {
      Prover prover = provers[pass.plan().course().ordinal()];
      prover.available = answer.verdict() != Verdict.OUT_OF_ROOM;
      prover.steps += answer.steps();
      prover.depth = Math.max(prover.depth, answer.exactDepth());
      prover.width = Math.min(MAX_WIDTH, prover.width * PROVER_GROWTH);
    } else {
      finderSteps += answer.steps();
    }
  }

  /** Starts on a new question. It is much like the last, so some of the width is kept. */
  private void turnTo(Question asked) {
    width = Math.max(1, width / (asked.cycle() == question.cycle() ? 1.5 : 4));
    question = asked;
    steps = 0;
    finderSteps = 0;
    passes = 0;
    Arrays.setAll(provers, course -> new Prover(Course.values()[course]));
  }

  private Prover deepest() {
    Prover deepest = provers[0];
    for (Prover prover : provers) {
      deepest = prover.depth > deepest.depth ? prover : deepest;
    }
    return deepest;
  }

  /** Returns the prover's effort, with half of its next pass, over the share that is its due. */
  private double weightedSteps(Prover prover) {
    double best = deepest().depth + 1;
    double hope = Math.min(GREATEST_SHARE, best / question.stations() / HOPEFUL_DEPTH);
    double share = Math.max(LEAST_SHARE, hope * Math.pow((prover.depth + 1) / best, 3));
    return prover.available
        ? prover.steps * (PROVER_GROWTH / 2.0) / share
        : Double.POSITIVE_INFINITY;
  }
}
