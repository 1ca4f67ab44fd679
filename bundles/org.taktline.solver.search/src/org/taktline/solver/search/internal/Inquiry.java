package org.taktline.solver.search.internal;

import java.util.Optional;
import java.util.SplittableRandom;
import org.taktline.solver.search.internal.Answer.Verdict;

/**
 * Chooses the passes for one question after another. Passes that look for a balance widen slowly
 * and vary their plan. Passes that look for a proof widen fast, and get effort by how far into the
 * line they stayed exact, which also tells the better end to start from.
 */
final class Inquiry {
  private static final double FINDER_GROWTH = Double.parseDouble(System.getProperty("fg", "1.25"));
  private static final int PROVER_GROWTH = 4;
  private static final int FIRST_PROVER_WIDTH = 16;
  private static final int MAX_WIDTH = 1 << 26;
  private static final Course[] COURSES =
      java.util.Arrays.copyOf(Course.values(), Integer.getInteger("courses", 3));

  private final SplittableRandom random;
  private final Prover[] provers = new Prover[COURSES.length];
  private Question question = new Question(-1, 0);
  private Optional<Plan> champion = Optional.empty();
  private int openings;
  private double width = 1;
  private long finderSteps;
  private long steps;
  private int passes;

  /** The passes that try one course for a proof. */
  private static final class Prover {
    int width = FIRST_PROVER_WIDTH;
    long steps;
    int depth;
    boolean busy;
    boolean outOfRoom;
  }

  Inquiry(SplittableRandom random) {
    this.random = random;
  }

  /** Returns the effort that the current question has had. */
  long steps() {
    return steps;
  }

  /** Returns the passes that the current question has had. */
  int passes() {
    return passes;
  }

  Pass next(Question asked) {
    if (!asked.equals(question)) {
      turnTo(asked);
    }
    int chosen = -1;
    double least = finderSteps;
    for (int course = 0; course < provers.length && passes >= 2; course++) {
      Prover prover = provers[course];
      double weighted = prover.steps / share(prover);
      if (!prover.busy && !prover.outOfRoom && weighted < least) {
        least = weighted;
        chosen = course;
      }
    }
    if (chosen >= 0) {
      provers[chosen].busy = true;
      return new Pass(question, Plan.plain(COURSES[chosen]), provers[chosen].width, true, steps);
    }
    Pass pass = new Pass(question, nextPlan(), (int) width, false, steps);
    width = Math.min(MAX_WIDTH, width * FINDER_GROWTH + 0.25);
    return pass;
  }

  void learn(Pass pass, Answer answer) {
    if (!pass.question().equals(question)) {
      return;
    }
    steps += answer.steps();
    passes++;
    if (pass.proofOnly()) {
      Prover prover = provers[pass.plan().course().ordinal()];
      prover.busy = false;
      prover.outOfRoom = answer.verdict() == Verdict.OUT_OF_ROOM;
      prover.steps += answer.steps();
      prover.depth = answer.exactDepth();
      prover.width = Math.min(MAX_WIDTH, prover.width * PROVER_GROWTH);
    } else {
      finderSteps += answer.steps();
      if (answer.verdict() == Verdict.BALANCE) {
        champion = Optional.of(pass.plan());
      }
    }
  }

  /** Starts on a new question. It is much like the last, so most of the width is kept. */
  private void turnTo(Question asked) {
    width = Math.max(1, width / (asked.cycle() == question.cycle() ? 1.5 : 8));
    question = asked;
    steps = 0;
    finderSteps = 0;
    passes = 0;
    for (int course = 0; course < provers.length; course++) {
      provers[course] = new Prover();
    }
  }

  /** Returns a prover's due, as a share of the effort that goes into finding a balance. */
  private double share(Prover prover) {
    int deepest = 0;
    for (Prover other : provers) {
      deepest = Math.max(deepest, other.depth);
    }
    double hope = Math.min(1, 4.0 * (deepest + 1) / question.stations());
    double lead = (prover.depth + 1.0) / (deepest + 1);
    return Math.max(
        0.01, hope * Math.pow(lead, 3) * Double.parseDouble(System.getProperty("ps", "0.7")));
  }

  private Plan nextPlan() {
    if (openings < Plan.OPENINGS.size()) {
      return Plan.OPENINGS.get(openings++);
    }
    if (champion.isPresent() && random.nextInt(3) == 0) {
      return champion.get().varied(random);
    }
    int course = random.nextInt(COURSES.length);
    int rival = random.nextInt(COURSES.length);
    return Plan.random(
        COURSES[provers[rival].depth > provers[course].depth ? rival : course], random);
  }
}
