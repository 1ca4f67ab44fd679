package org.taktline.engine.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.TDistribution;
import org.taktline.core.Outcome;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.SolverEntry;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Problem;
import org.taktline.core.verify.Pacing;
import org.taktline.engine.internal.measure.BalanceDraft;
import org.taktline.engine.internal.solve.Replications.Replication;
import org.taktline.model.InputException;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.Sampling;
import org.taktline.model.line.Goal;

/**
 * Sample average approximation (Mak, Morton and Wood, 1999). The samples' proven bounds estimate a
 * lower bound, and fresh scenarios estimate the objective of the best balance that was found.
 *
 * <p>Balances are compared by their exact expectation, which leaves the fresh scenarios unbiased.
 */
final class SampleAverage {
  private static final double SAMPLES_SHARE = 0.7;
  private static final double JUDGING_SHARE = 0.5;
  private static final double FINAL_SOLVE_SHARE = 0.7;
  private static final double UPPER_QUANTILE = 0.975;

  /** However early the time runs out. Fewer may show no overflow at all, and so a margin of 0. */
  private static final int FEWEST_FRESH = 30;

  /** The most times in one sample, which keeps several at once within a small heap. */
  private static final long LARGEST_SAMPLE = 10_000_000;

  /** The share of the work that cutting off negative times may add before it is worth a note. */
  private static final double NOTABLE_CUT = 1e-3;

  private final BalanceDraft draft;
  private final Goal goal;
  private final Problem problem;
  private final SolverEntry solver;
  private final Budget budget;
  private final UniformRandomProvider seeds;

  SampleAverage(BalanceDraft draft, Problem problem, SolverEntry solver, Budget budget) {
    this.draft = draft;
    this.goal = draft.goal();
    this.problem = problem;
    this.solver = solver;
    this.budget = budget;
    seeds = RandomSource.SPLIT_MIX_64.create(budget.seed());
  }

  /**
   * Gives the best balance with its proven bound, and notes the statistical bounds in the draft.
   */
  Outcome run(List<Candidate> starts) throws InputException {
    if ((long) goal.getSaaSampleSize() * problem.taskCount() > LARGEST_SAMPLE) {
      throw new InputException(
          "goal", "a sample may hold " + LARGEST_SAMPLE + " times at most; choose fewer scenarios");
    }
    List<Replication> replications =
        new Replications(problem, solver, budget.share(SAMPLES_SHARE), budget.silent())
            .solve(seeds.longs(goal.getSaaReplications()).toArray(), goal.getSaaSampleSize());
    List<Outcome> outcomes = replications.stream().map(Replication::outcome).toList();
    outcomes.stream().flatMap(sample -> sample.warnings().stream()).forEach(draft::note);
    Optional<Outcome> infeasible =
        outcomes.stream()
            .filter(sample -> sample.status() == Outcome.Status.INFEASIBLE)
            .findFirst();
    List<Candidate> candidates = new ArrayList<>(starts);
    bestOf(outcomes).ifPresent(candidates::add);
    if (candidates.isEmpty() || infeasible.isPresent()) {
      // A sample has the rules of the line, but its bound is not the line's.
      return restated(infeasible.orElse(outcomes.get(0)), Solvers.simpleBound(problem));
    }
    Outcome outcome = choose(candidates);
    outcome.best().ifPresent(best -> estimate(replications, best));
    return outcome;
  }

  /** The best of the samples' balances, or of as many as there is time to judge. */
  private Optional<Candidate> bestOf(List<Outcome> outcomes) {
    Run judge = Run.start(problem, budget.share(JUDGING_SHARE));
    for (Outcome sample : outcomes) {
      if (judge.best().isEmpty() || !judge.shouldStop() && !budget.isOver()) {
        sample.best().ifPresent(judge::offer);
      }
    }
    return judge.best();
  }

  /** {@code auto} goes on with the exact expectation, which also gives a proven bound. */
  private Outcome choose(List<Candidate> candidates) {
    Settings rest = budget.share(FINAL_SOLVE_SHARE);
    Settings settings = rest.limitedTo(rest.seconds(), 1);
    if (solver.id().equals(Solvers.AUTO)) {
      return Solvers.solve(
          solver, problem, settings, budget.shown(draft.compilation()), candidates);
    }
    Run run = Run.start(problem, settings);
    candidates.forEach(run::offer);
    return restated(run.outcome(), run.outcome().bound());
  }

  private Outcome restated(Outcome outcome, double bound) {
    return new Outcome(
        outcome.status(),
        outcome.best(),
        outcome.objective(),
        bound,
        false,
        outcome.reason(),
        solver.id(),
        outcome.warnings());
  }

  private void estimate(List<Replication> replications, Candidate best) {
    double[] bounds = replications.stream().mapToDouble(Replication::bound).toArray();
    double[] costs = freshCosts(best);
    Sampling sampling = BalanceFactory.eINSTANCE.createSampling();
    sampling.setLowerEstimate(mean(bounds));
    sampling.setLowerMargin(margin(bounds));
    sampling.setUpperEstimate(mean(costs));
    sampling.setUpperMargin(margin(costs));
    sampling.setGap(mean(costs) == 0 ? 0 : 1 - mean(bounds) / mean(costs));
    draft.balance().setSampling(sampling);
    noteCaveats(replications);
  }

  private void noteCaveats(List<Replication> replications) {
    int count = replications.size();
    if (count < goal.getSaaReplications()) {
      draft.note(
          "there was time for only %d of %d samples".formatted(count, goal.getSaaReplications()));
    }
    long open =
        replications.stream()
            .filter(replication -> replication.outcome().status() != Outcome.Status.OPTIMAL)
            .count();
    if (open > 0) {
      draft.note(
          open
              + " of "
              + count
              + " samples were not solved to proof, so the statistical lower bound errs on the low side");
    }
    double added = ScenarioSampler.shareAddedByCutting(problem);
    if (added > NOTABLE_CUT) {
      draft.note(
          String.format(
              Locale.ROOT,
              "sampled times below 0 count as 0, which adds %.1f %% to the work, so both statistical bounds err on the high side",
              100 * added));
    }
  }

  private double[] freshCosts(Candidate best) {
    ScenarioSampler sampler = new ScenarioSampler(problem, seeds.nextLong());
    int[] stations = best.stationOfEachTask();
    double pace = Pacing.of(problem, best).pace();
    double tick = problem.tick().size();

    double[] costs =
        IntStream.range(0, goal.getSaaEvaluationSize())
            .takeWhile(done -> done < FEWEST_FRESH || !budget.isOver())
            .mapToDouble(done -> tick * sampler.sampleCost(stations, best.stationCount(), pace))
            .toArray();
    if (costs.length < goal.getSaaEvaluationSize()) {
      draft.note(
          "there was time to judge the balance on only " + costs.length + " fresh scenarios");
    }
    return costs;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  /** Half the width of Student's 95 % interval around the mean. */
  private static double margin(double[] values) {
    double mean = mean(values);
    double variance =
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
            / (values.length - 1);
    return TDistribution.of(values.length - 1.0).inverseCumulativeProbability(UPPER_QUANTILE)
        * Math.sqrt(variance / values.length);
  }
}
