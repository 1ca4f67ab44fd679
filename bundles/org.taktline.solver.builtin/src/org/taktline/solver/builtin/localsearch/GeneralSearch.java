package org.taktline.solver.builtin.localsearch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.taktline.core.Run;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.verify.Loads;
import org.taktline.solver.builtin.instance.Limits;

/**
 * Improves a run's balance in any criterion, for any combination of features, on one thread.
 *
 * <p>An objective that is a count or a cycle time is lowered by setting {@link Limits} that would
 * beat the best balance, and working off the overload. Any other criterion is a sum, and is
 * minimised within the limits that the best balance keeps.
 */
public final class GeneralSearch {
  /** A first try at a shorter cycle aims to close this part of the gap to the bound. */
  private static final int GAP_DIVISOR = 4;

  /** The most station counts to search for the best efficiency. */
  private static final int MOST_COUNTS = 12;

  private final SearchInstance instance;
  private final Problem problem;
  private final Run run;
  private final RandomSource random;

  /** Where {@link #descend} has got to, by station count. */
  private final Map<Integer, Optional<Solution>> kept = new HashMap<>();

  /** Prepares searches that repeat themselves under the same seed, and end when the run stops. */
  public GeneralSearch(SearchInstance instance, Run run, long seed) {
    this.instance = instance;
    this.run = run;
    problem = instance.problem;
    random = new RandomSource(seed);
  }

  /** Runs a job on each of the run's threads, with a seed of its own. */
  public static void onEachThread(Run run, LongConsumer job) {
    run.inParallel(
        LongStream.range(0, run.settings().threads())
            .<Runnable>mapToObj(thread -> () -> job.accept(run.settings().seed() + thread))
            .toList());
  }

  /**
   * Gives a balance its operators and levels, joins what has room, and offers it if it is valid.
   */
  public void staffAndOffer(Candidate balance) {
    Limits own = withRoomFor(balance, Limits.of(problem));
    boolean keepsCycle = Limits.seeksCycle(problem.target()) && !problem.has(Feature.OPERATORS);
    Limits limits =
        keepsCycle ? new Limits(own.stations(), 0, new Loads(problem, balance).slowest()) : own;
    Solution.near(instance, balance, limits, random)
        .ifPresent(
            solution ->
                offer(
                    new Cost(
                        solution, limits.cycle(), Setting.forLimits(instance, random).terms())));
  }

  /** One annealing of about this many draws from the best balance. It tells whether that gained. */
  public boolean anneal(Criterion criterion, long draws) {
    Optional<Candidate> best = run.best();
    if (best.isEmpty() || run.shouldStop()) {
      return false;
    }
    if (criterion == Criterion.OBJECTIVE) {
      return anneal(best.get(), draws);
    }
    Loads loads = new Loads(problem, best.get());
    Limits reached = Limits.upTo(problem, run.objective()).get(0);
    int stations = Math.min(loads.stationCount(), Limits.of(problem).stations());
    long cycle = Limits.seeksCycle(problem.target()) ? loads.slowest() : reached.cycle();
    return minimise(criterion, best.get(), new Limits(stations, reached.operators(), cycle), draws);
  }

  /** The same, for as long as it gains. */
  public void annealWhileItGains(Criterion criterion, long draws) {
    boolean gained = true;
    while (gained && !run.shouldStop()) {
      gained = anneal(criterion, draws);
    }
  }

  /**
   * The draws for a turn. Most are short and a few longer, as a fresh start gains more than a slow
   * cooling.
   */
  public long draws(long mostPerTask, int turn) {
    long tasks = problem.taskCount();
    return tasks
        * Math.min(mostPerTask, tasks * tasks)
        * (1 + Integer.numberOfTrailingZeros(turn + 1));
  }

  /** One annealing for the objective from any start, which need not be valid. */
  public boolean anneal(Candidate start, long draws) {
    List<Limits> promising = promising();
    if (promising.isEmpty() || isOver()) {
      return false;
    }
    Limits limits = withRoomFor(start, promising.get(random.below(promising.size())));
    if (problem.has(Feature.WORKERS) && run.best().isPresent() || instance.variation.isPresent()) {
      return minimise(Criterion.OBJECTIVE, start, limits, draws);
    }
    Setting setting = Setting.forLimits(instance, random);
    return Solution.near(instance, start, limits, random)
        .filter(
            solution ->
                tighten(
                    solution, setting.terms(), search -> search.anneal(setting.cooling(), draws)))
        .isPresent();
  }

  /**
   * One round of variable neighbourhood search on a classic goal, which goes on from the last.
   *
   * @param most the most stations to try
   * @param starts a first solution on a number of stations
   */
  public boolean descend(int most, IntFunction<Candidate> starts, long patience) {
    List<Integer> counts =
        promising().stream().map(limits -> Math.min(most, limits.stations())).distinct().toList();
    kept.keySet().retainAll(counts);
    boolean gained = false;
    for (int count : counts) {
      if (!isOver()) {
        gained |=
            kept.computeIfAbsent(
                    count,
                    stations ->
                        Solution.near(
                            instance, starts.apply(stations), new Limits(stations, 0, 0), random))
                .filter(
                    solution ->
                        tighten(solution, List.of(), search -> search.shakeAndDescend(patience)))
                .isPresent();
      }
    }
    return gained;
  }

  private boolean isOver() {
    return run.shouldStop() || run.isObjectiveProven();
  }

  /** The limits that would beat the best balance, and that the work does not plainly exceed. */
  private List<Limits> promising() {
    List<Limits> all =
        run.best().isEmpty()
            ? List.of(Limits.of(problem))
            : Limits.upTo(problem, Math.nextDown(run.objective()));
    return all.stream()
        .filter(limits -> instance.leastCycle(limits.stations()) <= limits.cycle())
        .limit(MOST_COUNTS)
        .toList();
  }

  /** On a line of any length, one station more than the balance has is room enough. */
  private Limits withRoomFor(Candidate balance, Limits limits) {
    int enough = Math.max(balance.stationCount() + 1, problem.restrictions().settledFrom());
    return problem.target().maxStations() == Target.ANY_STATIONS
        ? new Limits(Math.min(limits.stations(), enough), limits.operators(), limits.cycle())
        : limits;
  }

  /** Aims at ever shorter cycles while it meets them, and then at ever smaller steps. */
  private boolean tighten(
      Solution solution, List<CostTerm.Use> terms, Consumer<LocalSearch> method) {
    boolean seeksCycle = Limits.seeksCycle(problem.target());
    long least =
        Math.max(
            instance.leastCycle(solution.stations()),
            problem.target().objective() == Objective.SHORTEST_CYCLE ? (long) run.bound() : 0);
    long step = Long.MAX_VALUE;
    boolean gained = false;
    while (!isOver() && Limits.cycleToWin(run, solution.stations()) >= least) {
      long winning = Limits.cycleToWin(run, solution.stations());
      winning =
          seeksCycle
              ? Math.min(winning, new Cost(solution, winning, List.of()).slowest())
              : winning;
      step = seeksCycle ? Math.max(0, Math.min(step, (winning - least) / GAP_DIVISOR)) : 0;
      LocalSearch search =
          new LocalSearch(new Cost(solution, winning - step, terms), random, true, this::isOver);
      method.accept(search);
      boolean won = offer(new Cost(solution, winning, terms));
      gained |= won;
      if (!seeksCycle || !won && step == 0) {
        break;
      }
      step = search.isValid() && won ? step : step / GAP_DIVISOR;
    }
    return gained;
  }

  private boolean minimise(Criterion criterion, Candidate start, Limits limits, long draws) {
    Optional<Solution> solution = Solution.near(instance, start, limits, random);
    if (solution.isEmpty()) {
      return false;
    }
    Setting setting = Setting.forCriterion(criterion, solution.get(), run.best(), random);
    Cost cost = new Cost(solution.get(), limits.cycle(), setting.terms());
    LocalSearch search = new LocalSearch(cost, random, false, run::shouldStop);
    search.anneal(setting.cooling(), draws);
    search.shakeAndDescend(draws / 6);
    return offer(cost);
  }

  private boolean offer(Cost cost) {
    if (!cost.isFeasible() || cost.solution.clashes() > 0) {
      return false;
    }
    boolean gained = run.offer(cost.toCandidate());
    if (problem.has(Feature.DIVISION)) {
      ModeChanges.joinWhereRoomIs(cost);
      gained |= cost.isFeasible() && run.offer(cost.toCandidate());
    }
    return gained;
  }
}
