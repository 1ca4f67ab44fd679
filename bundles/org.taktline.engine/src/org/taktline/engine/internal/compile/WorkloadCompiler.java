package org.taktline.engine.internal.compile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.taktline.core.problem.Division;
import org.taktline.core.problem.PartsByLevel;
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

  /** Makes the scale's unit fit all times. */
  void includeIn(TickScale scale) {
    ToLongFunction<BigDecimal> include =
        time -> {
          scale.include(time);
          return 0;
        };
    workloads(include);
    division(include);
    partsByLevel(include);
  }

  /** The mean's workload, and then each product's. */
  List<Workload> workloads(ToLongFunction<BigDecimal> ticks) {
    List<Workload> workloads = new ArrayList<>();
    for (int workload = 0; workload < times.workloadCount(); workload++) {
      workloads.add(
          new Workload(
              times.name(workload),
              levelTimes(workload, ticks),
              parts.exist() ? partTimes(workload, 0, ticks) : new long[0][]));
    }
    return workloads;
  }

  Optional<Division> division(ToLongFunction<BigDecimal> ticks) {
    if (!parts.exist()) {
      return Optional.empty();
    }
    return Optional.of(
        new Division(
            byPart((task, slice) -> ticks.applyAsLong(slice.share())),
            byPart((task, slice) -> ticks.applyAsLong(slice.penalty()))));
  }

  Optional<PartsByLevel> partsByLevel(ToLongFunction<BigDecimal> ticks) {
    if (!parts.exist() || !byLevel) {
      return Optional.empty();
    }
    Map<String, long[][][]> byProduct = new HashMap<>();
    for (int workload = 0; workload < times.workloadCount(); workload++) {
      long[][][] table = new long[levelCount()][][];
      for (int level = 0; level < table.length; level++) {
        table[level] = partTimes(workload, level, ticks);
      }
      byProduct.put(times.name(workload), table);
    }
    long[] taskTimes =
        IntStream.range(0, tasks.size())
            .mapToLong(task -> parts.of(task).isEmpty() ? 0 : ticks.applyAsLong(times.of(0, task)))
            .toArray();
    return Optional.of(new PartsByLevel(taskTimes, byProduct));
  }

  private int levelCount() {
    return byLevel ? line.getWorkerLevels().size() : 1;
  }

  private long[][] partTimes(int workload, int level, ToLongFunction<BigDecimal> ticks) {
    return byPart(
        (task, slice) ->
            timeOf(workload, task, level, slice.share())
                .map(time -> ticks.applyAsLong(time.add(slice.penalty())))
                .orElse(Workload.NEVER));
  }

  private long[][] byPart(ToLongBiFunction<Integer, TaskParts.Slice> ticks) {
    long[][] table = new long[tasks.size()][];
    Arrays.setAll(
        table,
        task ->
            parts.of(task).stream().mapToLong(slice -> ticks.applyAsLong(task, slice)).toArray());
    return table;
  }

  private long[][] levelTimes(int workload, ToLongFunction<BigDecimal> ticks) {
    long[][] table = new long[levelCount()][tasks.size()];
    for (int level = 0; level < table.length; level++) {
      for (int task = 0; task < tasks.size(); task++) {
        Optional<BigDecimal> time = timeOf(workload, task, level, times.of(0, task));
        table[level][task] = time.isPresent() ? ticks.applyAsLong(time.get()) : Workload.NEVER;
      }
    }
    return table;
  }

  /**
   * What some work of a task takes for a product and a level; empty if the level cannot do it.
   *
   * @param work the whole task's mean time, or a part's share of it
   */
  private Optional<BigDecimal> timeOf(int workload, int number, int level, BigDecimal work) {
    if (!byLevel) {
      return Optional.of(times.share(workload, number, work));
    }
    Task task = tasks.get(number);
    if (task.getSkill() != null && level >= task.getSkill()) {
      return Optional.empty();
    }
    for (LevelTime entry : task.getLevelTimes()) {
      if (entry.getLevel() == level + 1 && entry.isRuledOut()) {
        return Optional.empty();
      }
      if (entry.getLevel() == level + 1 && entry.getTime() != null) {
        BigDecimal whole = times.inProportion(workload, number, times.weigh(entry.getTime()));
        return Optional.of(times.shareOf(whole, number, work, entry.getTime()));
      }
    }
    BigDecimal slowdown =
        Objects.requireNonNullElse(line.getSlowdown(), BigDecimal.ONE).stripTrailingZeros();
    return Optional.of(times.share(workload, number, work).multiply(slowdown.pow(level)));
  }
}
