package org.taktline.engine.internal.compile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import org.taktline.core.problem.Division;
import org.taktline.core.problem.Workload;
import org.taktline.model.Goals;
import org.taktline.model.line.Goal;
import org.taktline.model.line.LevelTime;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

/**
 * Works out every task's time for each product, level and part, first as decimals and then in
 * ticks.
 */
final class WorkloadCompiler {
  private final Line line;
  private final List<Task> tasks;
  private final MixedTimes times;
  private final TaskParts parts;
  private final boolean byLevel;

  WorkloadCompiler(Line line, Goal goal, List<Task> tasks, MixedTimes times) {
    this.line = line;
    this.tasks = tasks;
    this.times = times;
    parts = new TaskParts(line, goal, tasks, times);
    byLevel = Goals.usesWorkers(line, goal);
  }

  /** Makes the ruler's unit fit all times. */
  void includeIn(Ruler ruler) {
    ToLongFunction<BigDecimal> include =
        time -> {
          ruler.include(time);
          return 0;
        };
    workloads(include);
    division(include);
  }

  /** The mean's workload, and then each product's. */
  List<Workload> workloads(ToLongFunction<BigDecimal> ticks) {
    List<Workload> workloads = new ArrayList<>();
    for (int workload = 0; workload < times.workloadCount(); workload++) {
      workloads.add(
          new Workload(
              times.name(workload), levelTimes(workload, ticks), partTimes(workload, ticks)));
    }
    return workloads;
  }

  Optional<Division> division(ToLongFunction<BigDecimal> ticks) {
    if (!parts.exist()) {
      return Optional.empty();
    }
    return Optional.of(
        new Division(
            byPart((task, slice) -> slice.share(), ticks),
            byPart((task, slice) -> slice.penalty(), ticks)));
  }

  private long[][] partTimes(int workload, ToLongFunction<BigDecimal> ticks) {
    return parts.exist()
        ? byPart(
            (task, slice) -> times.inProportion(workload, task, slice.share()).add(slice.penalty()),
            ticks)
        : new long[0][];
  }

  private long[][] byPart(
      BiFunction<Integer, TaskParts.Slice, BigDecimal> time, ToLongFunction<BigDecimal> ticks) {
    long[][] table = new long[tasks.size()][];
    Arrays.setAll(
        table,
        task ->
            parts.of(task).stream()
                .map(slice -> time.apply(task, slice))
                .mapToLong(ticks)
                .toArray());
    return table;
  }

  private long[][] levelTimes(int workload, ToLongFunction<BigDecimal> ticks) {
    long[][] table = new long[byLevel ? line.getWorkerLevels().size() : 1][tasks.size()];
    BigDecimal slowdown =
        Objects.requireNonNullElse(line.getSlowdown(), BigDecimal.ONE).stripTrailingZeros();
    for (int level = 0; level < table.length; level++) {
      BigDecimal factor = slowdown.pow(level);
      for (int task = 0; task < tasks.size(); task++) {
        Optional<BigDecimal> time =
            byLevel
                ? atLevel(workload, task, level + 1, factor)
                : Optional.of(times.of(workload, task));
        table[level][task] = time.isPresent() ? ticks.applyAsLong(time.get()) : Workload.NEVER;
      }
    }
    return table;
  }

  /** Empty if the level, counted from 1, cannot do the task. */
  private Optional<BigDecimal> atLevel(int workload, int number, int level, BigDecimal slowdown) {
    Task task = tasks.get(number);
    if (task.getSkill() != null && level > task.getSkill()) {
      return Optional.empty();
    }
    for (LevelTime entry : task.getLevelTimes()) {
      if (entry.getLevel() == level && entry.isRuledOut()) {
        return Optional.empty();
      }
      if (entry.getLevel() == level && entry.getTime() != null) {
        return Optional.of(times.inProportion(workload, number, times.weigh(entry.getTime())));
      }
    }
    return Optional.of(times.of(workload, number).multiply(slowdown));
  }
}
