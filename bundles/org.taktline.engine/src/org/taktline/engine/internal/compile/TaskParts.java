package org.taktline.engine.internal.compile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.model.Goals;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;
import org.taktline.model.options.GoalOption;

/** The parts of each task, in weighted times: its own, or those that the goal's factor makes. */
final class TaskParts {
  /** One part. */
  record Slice(BigDecimal share, BigDecimal penalty) {}

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Goal goal;
  private final MixedTimes times;
  private final List<List<Slice>> slices = new ArrayList<>();

  TaskParts(Line line, Goal goal, List<Task> tasks, MixedTimes times) {
    this.goal = goal;
    this.times = times;
    boolean divisible = Goals.usesParts(line, goal);
    BigDecimal median = divisible ? median(tasks.size()) : BigDecimal.ZERO;
    for (int number = 0; number < tasks.size(); number++) {
      Task task = tasks.get(number);
      if (!divisible || RestrictionCompiler.isSet(task.getTogether())) {
        slices.add(List.of());
      } else {
        slices.add(task.getParts().isEmpty() ? made(times.of(0, number), median) : given(task));
      }
    }
  }

  List<Slice> of(int task) {
    return slices.get(task);
  }

  boolean exist() {
    return slices.stream().anyMatch(parts -> !parts.isEmpty());
  }

  private BigDecimal median(int count) {
    List<BigDecimal> sorted =
        IntStream.range(0, count).mapToObj(task -> times.of(0, task)).sorted().toList();
    return sorted.get((count - 1) / 2).add(sorted.get(count / 2)).multiply(HALF);
  }

  private List<Slice> given(Task task) {
    return task.getParts().stream()
        .map(part -> new Slice(times.weigh(part.getTime()), penalty(part.getPenalty())))
        .toList();
  }

  /**
   * As equal as the resolution allows, larger first. What a mean has below it goes to the next
   * part.
   */
  private List<Slice> made(BigDecimal time, BigDecimal median) {
    if (goal.getDivide() == null || time.compareTo(median) <= 0) {
      return List.of();
    }
    int count = time.compareTo(goal.getDivide().multiply(median)) > 0 ? 3 : 2;
    BigDecimal step = times.resolution();
    BigDecimal least =
        time.divide(step.multiply(BigDecimal.valueOf(count)), 0, RoundingMode.FLOOR).multiply(step);
    BigDecimal spare = time.subtract(least.multiply(BigDecimal.valueOf(count)));
    List<Slice> parts = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      BigDecimal extra = spare.min(step);
      spare = spare.subtract(extra);
      if (least.add(extra).signum() > 0) {
        parts.add(new Slice(least.add(extra), penalty(null)));
      }
    }
    return parts.size() > 1 ? parts : List.of();
  }

  private BigDecimal penalty(@Nullable BigDecimal own) {
    return times.weigh(own != null ? own : GoalOption.PENALTY.number(goal));
  }
}
