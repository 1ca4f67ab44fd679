package org.taktline.solver.builtin.exact.classic;

import java.util.Arrays;
import org.taktline.solver.builtin.exact.classic.PassResult.Verdict;

/**
 * Chooses the passes for one instance after another. Passes that look for a balance widen slowly
 * and vary their scoring. Passes that look for a proof widen fast, and get effort by how far into
 * the line they stayed exact, which also tells the better end to start from.
 */
final class PassScheduler {
  private static final double FINDER_GROWTH = 1.25;
  private static final int PROVER_GROWTH = 4;
  private static final int FIRST_PROVER_WIDTH = 16;
  private static final int MAX_WIDTH = 1 << 26;

  /** A prover that stays exact for this part of the line gets as much effort as the finder. */
  private static final double HOPEFUL_DEPTH = 0.25;

  private static final double LEAST_SHARE = 0.01;
  private static final double GREATEST_SHARE = 2;

  private final ScoringSelector selector;
  private final Prover[] provers = new Prover[SearchDirection.values().length];
  private FeasibilityProblem instance = new FeasibilityProblem(-1, 0);
  private int openings;
  private double width = 1;
  private long finderSteps;
  private long steps;
  private int passes;

  /** The passes that try one direction for a proof. */
  private static final class Prover {
    final SearchDirection direction;
    int width = FIRST_PROVER_WIDTH;
    long steps;
    int depth;

    /** False while its pass runs, and for good once a wider one would not fit in memory. */
    boolean available = true;

    Prover(SearchDirection direction) {
      this.direction = direction;
    }
  }

  PassScheduler(ScoringSelector selector) {
    this.selector = selector;
  }

  /** Returns the effort that the current instance has had. */
  long steps() {
    return steps;
  }

  /** Returns the passes that the current instance has had. */
  int passes() {
    return passes;
  }

  /** Returns the width that the search for a balance has reached. */
  int width() {
    return (int) width;
  }

  Pass next(FeasibilityProblem asked) {
    if (!asked.equals(instance)) {
      turnTo(asked);
    }
    Prover neediest = provers[0];
    for (Prover prover : provers) {
      neediest = weightedSteps(prover) < weightedSteps(neediest) ? prover : neediest;
    }
    if (passes >= 2 && weightedSteps(neediest) < finderSteps) {
      neediest.available = false;
      return new Pass(instance, BeamScoring.plain(neediest.direction), neediest.width, true, steps);
    }
    BeamScoring scoring =
        openings < BeamScoring.OPENINGS.size()
            ? BeamScoring.OPENINGS.get(openings++)
            : selector.next(deepest().direction, instance);
    Pass pass = new Pass(instance, scoring, (int) width, false, steps);
    width = Math.min(MAX_WIDTH, width * FINDER_GROWTH + 0.25);
    return pass;
  }

  void learn(Pass pass, PassResult result) {
    if (result.verdict() == Verdict.BALANCE && !pass.proofOnly()) {
      selector.won(pass.scoring());
    }
    if (!pass.instance().equals(instance)) {
      return;
    }
    steps += result.steps();
    passes++;
    if (pass.proofOnly()) {
      Prover prover = provers[pass.scoring().direction().ordinal()];
      prover.available = result.verdict() != Verdict.OUT_OF_ROOM;
      prover.steps += result.steps();
      prover.depth = Math.max(prover.depth, result.exactDepth());
      prover.width = Math.min(MAX_WIDTH, prover.width * PROVER_GROWTH);
    } else {
      finderSteps += result.steps();
    }
  }

  /** Starts on a new instance. It is much like the last, so some of the width is kept. */
  private void turnTo(FeasibilityProblem asked) {
    width = Math.max(1, width / (asked.cycle() == instance.cycle() ? 1.5 : 4));
    instance = asked;
    steps = 0;
    finderSteps = 0;
    passes = 0;
    Arrays.setAll(provers, direction -> new Prover(SearchDirection.values()[direction]));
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
    double hope = Math.min(GREATEST_SHARE, best / instance.stations() / HOPEFUL_DEPTH);
    double share = Math.max(LEAST_SHARE, hope * Math.pow((prover.depth + 1) / best, 3));
    return prover.available
        ? prover.steps * (PROVER_GROWTH / 2.0) / share
        : Double.POSITIVE_INFINITY;
  }
}
