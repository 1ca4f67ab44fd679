package org.taktline.solver.operators.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.solver.heuristics.local.Dice;

/** Simulated annealing of tasks and operators together, for the objective or the tie-breaks. */
final class Annealing {
  private static final int STEPS_PER_STAGE = 1 << 8;

  /** The first temperature lies up to so many halvings below the mean task time. */
  private static final double HOT_RANGE = 7;

  /** The last temperature, as a share of the first. */
  private static final double COOLING = 0.03;

  /** A tick of walking weighs up to this much against a tick of overload. */
  private static final double WALKING_WEIGHT = 0.6;

  /** Among the tie-breaks, what a tick of overload weighs, and each against the one before. */
  private static final double OVERLOAD_WEIGHT = 2;

  private static final double NEXT_WEIGHT = 0.01;

  private final Shop shop;
  private final Run run;
  private final Dice dice;
  private final Walking walking;
  private final double meanTime;
  private double energy;
  private double temperature;
  private Optional<Candidate> unreported = Optional.empty();
  private Evenness evenest = Evenness.WORST;

  Annealing(Shop shop, Run run, Dice dice) {
    this.shop = shop;
    this.run = run;
    this.dice = dice;
    walking = Walking.atMost(shop.rules());
    meanTime = Math.max(1, Arrays.stream(shop.line().times()).average().orElseThrow());
  }

  /** Staffs a balance greedily, and offers it if that is valid. */
  void offerStaffed(Candidate balance, int operators) {
    Roster roster = new Roster(shop, balance, operators, walking, dice);
    if (roster.isValid()) {
      run.offer(roster.toCandidate());
    }
  }

  /**
   * Looks for a better objective from this start, by working off the overload at a cycle or a crew
   * just below the best. Less walking counts too, as it makes room.
   */
  void improve(Candidate start, long steps) {
    int operators = shop.operatorsFor(run.objective() - 1);
    if (operators <= 0) {
      return;
    }
    Roster roster = new Roster(shop, start, operators, walking, dice);
    Crew crew = roster.crew();
    crew.setCycle(shop.cycleFor(run.objective() - 1));
    double weight = WALKING_WEIGHT * dice.fraction();
    anneal(
        roster,
        () -> crew.overload() + weight * crew.allWalking(),
        () -> {
          unreported = Optional.of(roster.toCandidate());
          crew.setCycle(crew.slowest() - 1);
        },
        steps,
        () -> run.isObjectiveProven() || shop.operatorsFor(run.objective() - 1) < operators);
  }

  /** Looks for better tie-breaks than those of the run's best balance, at the same objective. */
  void evenOut(long steps) {
    int operators = shop.operatorsFor(run.objective());
    if (operators <= 0) {
      return;
    }
    Roster roster = new Roster(shop, run.best().orElseThrow(), operators, walking, dice);
    Crew crew = roster.crew();
    crew.setCycle(shop.cycleFor(run.objective()));
    evenest = Evenness.ofBest(run);
    anneal(
        roster,
        () -> {
          Evenness now = Evenness.of(shop, crew, crew::time);
          double lesser = meanTime * now.walks() + NEXT_WEIGHT * now.stations();
          return OVERLOAD_WEIGHT * crew.overload() + now.operators() + NEXT_WEIGHT * lesser;
        },
        () -> {
          Evenness now = Evenness.of(shop, crew, crew::time);
          if (now.beats(evenest)) {
            evenest = now;
            unreported = Optional.of(roster.toCandidate());
          }
        },
        steps,
        () -> false);
  }

  private void anneal(
      Roster roster, DoubleSupplier measure, Runnable whenValid, long steps, BooleanSupplier done) {
    Predicate<Boolean> judge =
        forced -> {
          double trial = measure.getAsDouble();
          boolean kept = forced || dice.accepts(trial - energy, temperature);
          energy = kept ? trial : energy;
          return kept;
        };
    double hot = meanTime * Math.pow(2, -HOT_RANGE * dice.fraction());
    long stages = 1 + steps / STEPS_PER_STAGE;
    energy = measure.getAsDouble();
    for (long stage = 0; stage < stages && !run.shouldStop() && !done.getAsBoolean(); stage++) {
      temperature = hot * Math.pow(COOLING, (double) stage / stages);
      for (int step = 0; step < STEPS_PER_STAGE; step++) {
        if ((roster.step(judge) || step == 0) && roster.isValid()) {
          whenValid.run();
          energy = measure.getAsDouble();
        }
      }
      unreported.ifPresent(run::offer);
      unreported = Optional.empty();
    }
  }
}
