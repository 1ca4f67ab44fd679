package org.taktline.engine.internal.compile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Operators;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Smoothing;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Uncertainty;
import org.taktline.core.problem.Workers;
import org.taktline.core.problem.Workload;
import org.taktline.model.Goals;
import org.taktline.model.InputException;
import org.taktline.model.TaskTimes;
import org.taktline.model.line.Distribution;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;
import org.taktline.model.line.Walk;
import org.taktline.model.line.WalkRule;
import org.taktline.model.line.WorkerLevel;
import org.taktline.model.options.GoalOption;

/** Compiles a valid line and goal. A tick is the largest time that all times are multiples of. */
final class ProblemCompiler {
  private final Line line;
  private final Goal goal;
  private final TaskOrder order;
  private final List<Task> tasks;
  private final MixedTimes times;
  private final WorkloadCompiler workloads;
  private final StationSet robots;
  private final TickScale scale = new TickScale();

  ProblemCompiler(Line line, Goal goal) {
    this.line = line;
    this.goal = goal;
    order = new TaskOrder(line.getTasks());
    tasks = order.tasks();
    times = new MixedTimes(line, tasks);
    workloads = new WorkloadCompiler(line, goal, tasks, times);
    robots = RestrictionCompiler.robots(line);
  }

  Compilation compile() throws InputException {
    chooseTick();
    List<Workload> all = workloads.workloads(scale::measure);
    Problem.Builder builder =
        Problem.builder(order.precedence(), all.get(0), target())
            .workloads(goal.isEachProduct() ? all : all.subList(0, 1))
            .taskIds(tasks.stream().map(Task::getId).toList())
            .restrictions(RestrictionCompiler.compile(tasks, robots))
            .tick(scale.scale(times.totalDemand()));
    if (Goals.givesCycle(goal)) {
      builder.exactCycle(
          cycleDividend().divide(cycleDivisor(), MathContext.DECIMAL128).doubleValue());
    }
    addAspects(builder);
    return new Compilation(
        builder.build(), tasks, order.numbers(), all.subList(1, all.size()), robots);
  }

  private void chooseTick() throws InputException {
    workloads.includeIn(scale);
    if (Goals.usesWalks(line, goal)) {
      line.getWalks().forEach(walk -> scale.include(times.weigh(walk.getTime())));
    }
    if (Goals.usesScenarios(line, goal)) {
      tasks.forEach(
          task -> task.getScenarioTimes().forEach(time -> scale.include(times.weigh(time))));
    }
    if (scale.isBlank() && Goals.givesCycle(goal)) {
      // With no work at all, the tick still has to fit into the cycle.
      scale.include(cycleDividend().divide(cycleDivisor(), new MathContext(1, RoundingMode.DOWN)));
    }
    if (!scale.isWithinLimit()) {
      Task finest =
          Collections.max(
              tasks,
              Comparator.comparingInt(
                  task ->
                      TaskTimes.mean(task)
                          .map(time -> time.stripTrailingZeros().scale())
                          .orElse(0)));
      throw new InputException(
          "task " + finest.getId(),
          "the times, with any mix and slowdown, need more than 15 digits to be added up exactly; round them, starting with this task's");
    }
  }

  private Target target() {
    long cycle = Target.ANY_CYCLE;
    if (Goals.givesCycle(goal)) {
      BigDecimal ticks = cycleDividend().divide(cycleDivisor(), 0, RoundingMode.FLOOR);
      cycle = ticks.min(BigDecimal.valueOf(Problem.TICK_LIMIT)).longValueExact();
    }
    Objective objective = Objective.valueOf(Goals.objective(line, goal).getName());
    if (goal.getMinStations() == null) {
      return new Target(objective, cycle, 1, Target.ANY_STATIONS);
    }
    return new Target(
        objective,
        cycle,
        goal.getMinStations(),
        Objects.requireNonNullElse(goal.getMaxStations(), goal.getMinStations()));
  }

  /** The cycle time in ticks is this over {@link #cycleDivisor}. */
  private BigDecimal cycleDividend() {
    return times.weigh(goal.getCycleTime() != null ? goal.getCycleTime() : goal.getShift());
  }

  private BigDecimal cycleDivisor() {
    return goal.getCycleTime() != null ? scale.unit() : scale.unit().multiply(goal.getDemand());
  }

  private void addAspects(Problem.Builder builder) throws InputException {
    workloads.division(scale::measure).ifPresent(builder::with);
    workloads.partsByLevel(scale::measure).ifPresent(builder::partsByLevel);
    if (goal.isSmooth()) {
      builder.with(new Smoothing(GoalOption.SMOOTH_POWER.number(goal).doubleValue()));
    }
    if (Goals.usesWorkers(line, goal)) {
      builder.with(workers());
    }
    if (Goals.usesOperators(line, goal)) {
      int limit = Objects.requireNonNullElse(goal.getMinOperators(), goal.getMinStations());
      builder.with(new Operators(limit, walks(), goal.getWalkRule() == WalkRule.TOUR, robots));
    }
    if (goal.getRecourse() != null) {
      builder.with(new Uncertainty(goal.getRecourse().doubleValue(), timeSource()));
    }
  }

  private Workers workers() throws InputException {
    TickScale money = new TickScale();
    List<BigDecimal> costs = line.getWorkerLevels().stream().map(WorkerLevel::getCost).toList();
    costs.forEach(cost -> money.include(cost.multiply(BigDecimal.valueOf(tasks.size()))));
    costs.forEach(money::include);
    if (!money.isWithinLimit()) {
      throw new InputException(
          "worker levels", "the costs need more than 15 digits to be added up exactly; round them");
    }
    return new Workers(
        costs.stream().mapToLong(money::measure).toArray(), money.scale(BigDecimal.ONE));
  }

  private long[][] walks() {
    int count = goal.getMinStations();
    long[][] table = new long[count][count];
    List<Walk> known =
        Goals.usesWalks(line, goal)
            ? line.getWalks().stream()
                .filter(
                    walk ->
                        walk.getFrom() <= count
                            && walk.getTo() <= count
                            && walk.getFrom() != walk.getTo())
                .toList()
            : List.of();
    // The way back first, so that one that is given replaces it.
    known.forEach(walk -> table[walk.getTo() - 1][walk.getFrom() - 1] = ticks(walk.getTime()));
    known.forEach(walk -> table[walk.getFrom() - 1][walk.getTo() - 1] = ticks(walk.getTime()));
    return table;
  }

  private Uncertainty.Source timeSource() {
    if (Goals.usesScenarios(line, goal)) {
      return new Uncertainty.Scenarios(
          tasks.stream()
              .map(task -> task.getScenarioTimes().stream().mapToLong(this::ticks).toArray())
              .toArray(long[][]::new));
    }
    if (goal.getDistribution() == Distribution.SIX_POINT) {
      return new Uncertainty.SixPoint();
    }
    BigDecimal variation = Objects.requireNonNullElse(goal.getVariation(), BigDecimal.ZERO);
    double[] variances = new double[tasks.size()];
    for (int task = 0; task < variances.length; task++) {
      BigDecimal own = tasks.get(task).getDeviation();
      BigDecimal weighted = own != null ? times.weigh(own) : variation.multiply(times.of(0, task));
      variances[task] = Math.pow(weighted.doubleValue() / scale.unit().doubleValue(), 2);
    }
    return new Uncertainty.Normal(variances);
  }

  private long ticks(BigDecimal time) {
    return scale.measure(times.weigh(time));
  }
}
