package org.taktline.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.taktline.core.problem.Division;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.PartsByLevel;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Scale;
import org.taktline.core.problem.Smoothing;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Uncertainty;
import org.taktline.core.problem.Workers;
import org.taktline.core.problem.Workload;

/**
 * Seeded random problems. They have what trips solvers up: tasks of no time, equal times, ticks far
 * too many for a table, stations that stay empty, and no balance at all.
 */
public final class RandomProblems {
  private static final int LONGEST_TIME = 12;
  private static final long LARGE_UNIT = 1_000_003;
  private static final int LEVELS = 3;
  private static final Set<ProblemKind> UNCERTAIN =
      Set.of(ProblemKind.NORMAL_TIMES, ProblemKind.SCENARIO_TIMES, ProblemKind.SIX_POINT_TIMES);

  private final Random random;
  private final int count;
  private final int stations;
  private final long unit;
  private final List<long[]> times = new ArrayList<>();
  private final Restrictions restrictions;

  private RandomProblems(long seed, int count, int stations, Set<Feature> extras, boolean large) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.count = count;
    this.stations = stations;
    unit = large ? LARGE_UNIT : 1;
    int workloads = extras.contains(Feature.EACH_PRODUCT) ? 3 : 1;
    for (int workload = 0; workload < workloads; workload++) {
      times.add(LongStream.generate(this::time).limit(count).toArray());
    }
    restrictions = new RandomRestrictions(random, count, stations).make(extras);
  }

  /**
   * A problem that {@link Enumeration} solves in milliseconds. About half have restrictions, a
   * quarter several workloads, and a tenth large ticks.
   */
  public static Problem small(ProblemKind kind, long seed) {
    Random choice = new Random(new SplittableRandom(~seed).nextLong());
    Set<Feature> extras = EnumSet.noneOf(Feature.class);
    if (choice.nextBoolean()) {
      Stream.of(Feature.PINS, Feature.TOGETHER, Feature.APART)
          .filter(feature -> choice.nextInt(3) > 0)
          .forEach(extras::add);
    }
    boolean uncertain = UNCERTAIN.contains(kind);
    if (choice.nextInt(4) == 0 && !uncertain) {
      extras.add(Feature.EACH_PRODUCT);
    }
    int most =
        switch (kind) {
          case FEWEST_STATIONS, SHORTEST_CYCLE, FEASIBILITY, BEST_EFFICIENCY, SMOOTHING -> 8;
          case COMBINED -> 5;
          default -> 6;
        };
    int count = choice.nextInt(10) == 0 ? 1 + choice.nextInt(3) : most - choice.nextInt(3);
    int stations = choice.nextInt(10) == 0 ? 1 : 2 + choice.nextInt(uncertain ? 2 : 3);
    boolean large = choice.nextInt(10) == 0 && kind != ProblemKind.SIX_POINT_TIMES;
    return new RandomProblems(seed, count, stations, extras, large).make(kind);
  }

  /**
   * A problem of any size.
   *
   * @param stations the stations that the goal gives, or that its cycle time comes to, roughly
   * @param extras any of the three restrictions, and {@link Feature#EACH_PRODUCT}
   */
  public static Problem of(
      ProblemKind kind, long seed, int tasks, int stations, Set<Feature> extras) {
    return new RandomProblems(seed, tasks, stations, extras, false).make(kind);
  }

  /** A problem with no restrictions that no exact method should finish soon. */
  public static Problem hard(ProblemKind kind, long seed) {
    return new RandomProblems(seed, 300, 110, Set.of(), true).make(kind);
  }

  private Problem make(ProblemKind kind) {
    Problem.Builder builder =
        Problem.builder(precedence(), Workload.of(times.get(0)), Target.shortestCycle(stations))
            .restrictions(restrictions)
            .workloads(workloads(own -> new long[][] {own}, own -> new long[0][]));
    return (switch (kind) {
          case FEWEST_STATIONS, SHORTEST_CYCLE, FEASIBILITY, BEST_EFFICIENCY ->
              builder.target(classic(kind.ordinal()));
          case SMOOTHING -> smoothed(builder);
          case DIVISION ->
              divisible(builder)
                  .target(
                      random.nextBoolean()
                          ? Target.fewestStations(1 + cycle() * 3 / 4)
                          : classic(random.nextInt(4)));
          case WORKERS -> staffed(builder);
          case OPERATORS ->
              builder
                  .operators(operators(1 + random.nextInt(stations)))
                  .target(
                      new Target(
                          Objective.SHORTEST_CYCLE,
                          random.nextInt(4) == 0 ? 2 * cycle() : Target.ANY_CYCLE,
                          stations,
                          stations));
          case FEWEST_OPERATORS ->
              builder
                  .operators(operators(stations))
                  .target(Target.fewestOperators(cycle() * 3 / 2, stations));
          case NORMAL_TIMES ->
              uncertain(
                  builder,
                  new Uncertainty.Normal(
                      Arrays.stream(times.get(0)).mapToDouble(this::variance).toArray()));
          case SCENARIO_TIMES -> uncertain(builder, scenarios());
          case SIX_POINT_TIMES -> uncertain(builder, new Uncertainty.SixPoint());
          case COMBINED -> combined(builder);
        })
        .build();
  }

  private long time() {
    return random.nextInt(15) == 0
        ? 0
        : unit * (1 + random.nextInt(LONGEST_TIME)) + random.nextLong(unit);
  }

  private Precedence precedence() {
    double density = random.nextDouble(0.45);
    int[][] direct = new int[count][];
    Arrays.setAll(
        direct,
        task ->
            IntStream.range(Math.max(0, task - 8), task)
                .filter(earlier -> random.nextDouble() < density)
                .toArray());
    return new Precedence(direct);
  }

  /** Near the tightest that could work, and seldom below the longest task. */
  private long cycle() {
    long total = times.stream().mapToLong(own -> Arrays.stream(own).sum()).max().orElseThrow();
    long longest = times.stream().flatMapToLong(Arrays::stream).max().orElseThrow();
    return Math.max(
        1,
        Math.max(random.nextInt(20) == 0 ? 0 : longest, total / stations)
            + random.nextLong(4 * unit));
  }

  private Target classic(int goal) {
    return switch (goal) {
      case 0 -> Target.fewestStations(cycle());
      case 1 -> Target.shortestCycle(stations);
      case 2 -> Target.feasibility(cycle(), stations);
      default -> Target.bestEfficiency(Math.max(1, stations - 1 - random.nextInt(2)), stations);
    };
  }

  private List<Workload> workloads(
      Function<long[], long[][]> byLevel, Function<long[], long[][]> byPart) {
    return IntStream.range(0, times.size())
        .mapToObj(
            index ->
                new Workload(
                    index == 0 ? "" : "P" + index,
                    byLevel.apply(times.get(index)),
                    byPart.apply(times.get(index))))
        .toList();
  }

  private Problem.Builder smoothed(Problem.Builder builder) {
    Target target = classic(random.nextInt(4));
    builder
        .target(target)
        .smoothing(new Smoothing(new double[] {2, 2, 2, 3, 1.5, 1}[random.nextInt(6)]));
    return target.hasCycle() && random.nextInt(4) == 0
        ? builder.exactCycle(target.cycle() + 0.5)
        : builder;
  }

  private Problem.Builder divisible(Problem.Builder builder) {
    long[] mean = times.get(0);
    int[] together = Restrictions.groupOfEachTask(restrictions.together(), count);
    long[][] shares = new long[count][];
    long[][] penalties = new long[count][];
    for (int task = 0; task < count; task++) {
      shares[task] =
          mean[task] > 6 * unit && together[task] < 0 && random.nextInt(4) > 0
              ? shares(mean[task])
              : new long[0];
      penalties[task] = random.longs(shares[task].length, 0, 2 * unit).toArray();
    }
    Division division = new Division(shares, penalties);
    return builder
        .workloads(workloads(own -> new long[][] {own}, own -> partTimes(division, own)))
        .division(division);
  }

  /** Two or three parts that add up, or two pairs that each do. */
  private long[] shares(long time) {
    long first = 1 + random.nextLong(time / 2);
    long second = 1 + random.nextLong(time / 3);
    return switch (random.nextInt(5)) {
      case 0 -> new long[] {time - first - second, first, second};
      case 1 -> new long[] {time - first, time - second, first, second};
      default -> new long[] {time - first, first};
    };
  }

  private Problem.Builder staffed(Problem.Builder builder) {
    int[][] percent = new int[LEVELS][count];
    for (int task = 0; task < count; task++) {
      int skill = random.nextInt(LEVELS);
      for (int level = 0; level < LEVELS; level++) {
        boolean able = level == skill || level < skill && random.nextInt(12) > 0;
        percent[level][task] = able ? 100 + level * (random.nextInt(35) - 5) : 0;
      }
    }
    Function<long[], long[][]> byLevel =
        own ->
            Arrays.stream(percent)
                .map(
                    row ->
                        IntStream.range(0, count)
                            .mapToLong(
                                task ->
                                    row[task] == 0 ? Workload.NEVER : own[task] * row[task] / 100)
                            .toArray())
                .toArray(long[][]::new);
    long[] costs = {100, 60 + random.nextInt(50), 30 + random.nextInt(45)};
    long cycle = cycle() * 5 / 4;
    return builder
        .workloads(workloads(byLevel, own -> new long[0][]))
        .workers(new Workers(costs, Scale.ONE))
        .target(
            random.nextInt(4) == 0
                ? new Target(Objective.LEAST_COST, cycle, stations, stations)
                : Target.leastCost(cycle));
  }

  private Operators operators(int limit) {
    boolean symmetric = random.nextInt(4) > 0;
    long[][] walks = new long[stations][stations];
    for (int from = 0; from < stations; from++) {
      for (int to = 0; to < from; to++) {
        walks[from][to] = random.nextLong(4 * unit);
        walks[to][from] = symmetric ? walks[from][to] : random.nextLong(4 * unit);
      }
    }
    StationSet robots =
        stations > 1 && random.nextInt(3) == 0
            ? StationSet.of(random.nextInt(stations))
            : StationSet.NONE;
    return new Operators(limit, walks, random.nextBoolean(), robots);
  }

  /** Each of the eleven combinations of the four aspects is equally likely. */
  private Problem.Builder combined(Problem.Builder builder) {
    int chosen =
        random.ints(0, 16).filter(set -> Integer.bitCount(set) > 1).findFirst().orElseThrow();
    boolean levels = (chosen & 1) != 0;
    Problem whole =
        (levels ? staffed(builder) : builder.target(classic(random.nextInt(4)))).build();
    if ((chosen & 2) != 0) {
      withParts(builder, whole, divisible(whole.toBuilder()).build().division().orElseThrow());
    }
    if ((chosen & 4) != 0) {
      boolean fewest = random.nextBoolean();
      long cycle = cycle() * 3 / 2;
      builder
          .with(operators(fewest ? stations : 1 + random.nextInt(stations)))
          .target(
              levels
                  ? new Target(Objective.LEAST_COST, cycle, stations, stations)
                  : fewest
                      ? Target.fewestOperators(cycle, stations)
                      : Target.shortestCycle(stations));
    }
    return (chosen & 8) == 0
        ? builder
        : builder.with(new Smoothing(new double[] {2, 2, 3, 1.5, 1, 10}[random.nextInt(6)]));
  }

  private void withParts(Problem.Builder builder, Problem whole, Division division) {
    Map<String, long[][][]> byProduct = new HashMap<>();
    List<Workload> workloads = new ArrayList<>();
    for (Workload workload : whole.workloads()) {
      long[][][] byLevel =
          Arrays.stream(workload.levelTimes())
              .map(own -> partTimes(division, own))
              .toArray(long[][][]::new);
      byProduct.put(workload.product(), byLevel);
      workloads.add(new Workload(workload.product(), workload.levelTimes(), byLevel[0]));
    }
    builder
        .workloads(workloads)
        .with(division)
        .partsByLevel(new PartsByLevel(times.get(0), byProduct));
  }

  /** Each part takes its share of these times, rounded up, and its penalty. */
  private long[][] partTimes(Division division, long[] own) {
    long[] mean = times.get(0);
    long[][] table = new long[count][];
    Arrays.setAll(
        table,
        task ->
            IntStream.range(0, division.partCount(task))
                .mapToLong(
                    part ->
                        own[task] == Workload.NEVER
                            ? Workload.NEVER
                            : (division.shares()[task][part] * own[task] + mean[task] - 1)
                                    / mean[task]
                                + division.penalties()[task][part])
                .toArray());
    return table;
  }

  private double variance(long time) {
    return random.nextInt(8) == 0 ? 0 : Math.pow(time * random.nextDouble(0.35), 2);
  }

  private Uncertainty.Scenarios scenarios() {
    int scenarios = 1 + random.nextInt(6);
    return new Uncertainty.Scenarios(
        Arrays.stream(times.get(0))
            .mapToObj(time -> random.longs(scenarios, time / 2, time * 3 / 2 + 2).toArray())
            .toArray(long[][]::new));
  }

  private Problem.Builder uncertain(Problem.Builder builder, Uncertainty.Source source) {
    double recourse = new double[] {1, 1.5, 2, 3, 10}[random.nextInt(5)];
    return builder
        .uncertainty(new Uncertainty(recourse, source))
        .target(Target.expectedCycle(stations));
  }
}
