package org.taktline.core.problem;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A line and a goal as a solver sees them. It is immutable, and has at least one task.
 *
 * <p>Of smoothing, division, workers, operators and uncertainty, a problem has one at most. The
 * restrictions go with all of them, and several workloads with all but uncertainty. The times of a
 * workload add up to less than {@link #TICK_LIMIT}, so that a double holds any load exactly.
 */
public final class Problem {
  /** The most ticks in all the work of a line. */
  public static final long TICK_LIMIT = 1_000_000_000_000_000L;

  private final Builder parts;

  private Problem(Builder parts) {
    this.parts = parts;
  }

  /** Starts a problem with no restrictions, whose tasks are called 1, 2, 3 and so on. */
  public static Builder builder(Precedence precedence, Workload workload, Target target) {
    return new Builder(precedence, List.of(workload), target);
  }

  /** Starts a changed copy, such as a subproblem. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** The number of tasks. */
  public int taskCount() {
    return parts.precedence.taskCount();
  }

  /** The id that the user knows the task by, for messages. */
  public String taskId(int task) {
    return parts.taskIds.isEmpty() ? Integer.toString(task + 1) : parts.taskIds.get(task);
  }

  /** The precedence graph. */
  public Precedence precedence() {
    return parts.precedence;
  }

  /** The times of the whole tasks in the mean workload, at level 0. */
  public long[] times() {
    return parts.workloads.get(0).times();
  }

  /** The loads that must each fit the cycle at every station. The first is the mean of the mix. */
  public List<Workload> workloads() {
    return parts.workloads;
  }

  /** What to minimise, and within which limits. */
  public Target target() {
    return parts.target;
  }

  /** The given cycle time in ticks, before it was rounded down to the target's. */
  public double exactCycle() {
    return parts.exactCycle.orElse(parts.target.cycle());
  }

  /** The shop floor's rules. */
  public Restrictions restrictions() {
    return parts.restrictions;
  }

  /** The size of a tick. */
  public Scale tick() {
    return parts.tick;
  }

  /** The smoothing stage, if the goal has one. */
  public Optional<Smoothing> smoothing() {
    return variant(Smoothing.class);
  }

  /** The parts, if any task can be divided. */
  public Optional<Division> division() {
    return variant(Division.class);
  }

  /** The levels, if the objective is the least cost. */
  public Optional<Workers> workers() {
    return variant(Workers.class);
  }

  /** The operators, if they may serve several stations. */
  public Optional<Operators> operators() {
    return variant(Operators.class);
  }

  /** How times vary, if the objective is the expected cycle. */
  public Optional<Uncertainty> uncertainty() {
    return variant(Uncertainty.class);
  }

  private <T> Optional<T> variant(Class<T> kind) {
    return parts.variant.filter(kind::isInstance).map(kind::cast);
  }

  /** A station count that some best balance keeps to, even where the goal sets no limit. */
  public int stationLimit() {
    if (target().maxStations() != Target.ANY_STATIONS) {
      return target().maxStations();
    }
    int pieces = taskCount();
    for (long[] partTimes : workloads().get(0).partTimes()) {
      pieces += Math.max(0, partTimes.length - 1);
    }
    return Math.max(target().minStations(), pieces + restrictions().settledFrom());
  }

  /** What the problem asks of a solver, beyond its objective. */
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (Feature feature : Feature.values()) {
      if (has(feature)) {
        features.add(feature);
      }
    }
    return features;
  }

  /** Whether the problem has the feature. */
  public boolean has(Feature feature) {
    return switch (feature) {
      case PINS -> !restrictions().pins().isEmpty();
      case TOGETHER -> !restrictions().together().isEmpty();
      case APART -> !restrictions().apart().isEmpty();
      case EACH_PRODUCT -> workloads().size() > 1;
      case SMOOTHING -> smoothing().isPresent();
      case DIVISION -> division().isPresent();
      case WORKERS -> workers().isPresent();
      case OPERATORS -> operators().isPresent();
      case NORMAL_TIMES -> timesAre(Uncertainty.Normal.class);
      case SCENARIO_TIMES -> timesAre(Uncertainty.Scenarios.class);
      case SIX_POINT_TIMES -> timesAre(Uncertainty.SixPoint.class);
    };
  }

  private boolean timesAre(Class<?> source) {
    return uncertainty().map(Uncertainty::source).filter(source::isInstance).isPresent();
  }

  /** Whether balances with the same objective are ranked by a second stage. */
  public boolean hasTieBreak() {
    return has(Feature.SMOOTHING) || has(Feature.DIVISION) || has(Feature.OPERATORS);
  }

  /** Puts a problem together. Each of the five variants replaces any that was set before. */
  public static final class Builder {
    private final Precedence precedence;
    private List<Workload> workloads;
    private Target target;
    private List<String> taskIds = List.of();
    private Restrictions restrictions = Restrictions.NONE;
    private Scale tick = Scale.ONE;
    private OptionalDouble exactCycle = OptionalDouble.empty();
    private Optional<Object> variant = Optional.empty();

    private Builder(Precedence precedence, List<Workload> workloads, Target target) {
      this.precedence = precedence;
      this.workloads = workloads;
      this.target = target;
    }

    private Builder copy() {
      Builder copy = new Builder(precedence, workloads, target);
      copy.taskIds = taskIds;
      copy.restrictions = restrictions;
      copy.tick = tick;
      copy.exactCycle = exactCycle;
      copy.variant = variant;
      return copy;
    }

    /** Sets the tasks' ids. */
    public Builder taskIds(List<String> ids) {
      taskIds = List.copyOf(ids);
      return this;
    }

    /** Sets the workloads, the mean first. */
    public Builder workloads(List<Workload> all) {
      workloads = List.copyOf(all);
      return this;
    }

    /** Sets the goal. */
    public Builder target(Target goal) {
      if (goal.cycle() != target.cycle()) {
        exactCycle = OptionalDouble.empty();
      }
      target = goal;
      return this;
    }

    /** Sets the cycle time that was rounded down to the target's. */
    public Builder exactCycle(double ticks) {
      exactCycle = OptionalDouble.of(ticks);
      return this;
    }

    /** Sets the restrictions. */
    public Builder restrictions(Restrictions rules) {
      restrictions = rules;
      return this;
    }

    /** Sets the size of a tick. */
    public Builder tick(Scale size) {
      tick = size;
      return this;
    }

    /** Asks for smoothing. */
    public Builder smoothing(Smoothing smoothing) {
      return variant(smoothing);
    }

    /** Lets tasks be divided. The workloads must hold the parts' times. */
    public Builder division(Division division) {
      return variant(division);
    }

    /** Sets the worker levels. The workloads must hold their times. */
    public Builder workers(Workers workers) {
      return variant(workers);
    }

    /** Sets the operators. */
    public Builder operators(Operators operators) {
      return variant(operators);
    }

    /** Makes the times uncertain. */
    public Builder uncertainty(Uncertainty uncertainty) {
      return variant(uncertainty);
    }

    /** Drops the variant, and with it the workloads' parts. Worker levels leave level 0's times. */
    public Builder classic() {
      variant = Optional.empty();
      return workloads(
          workloads.stream()
              .map(load -> new Workload(load.product(), new long[][] {load.times()}, new long[0][]))
              .toList());
    }

    private Builder variant(Object chosen) {
      variant = Optional.of(chosen);
      return this;
    }

    /**
     * Makes the problem.
     *
     * @throws IllegalArgumentException if there is no task, or a workload has too many or few times
     */
    public Problem build() {
      int count = precedence.taskCount();
      if (count == 0 || workloads.stream().anyMatch(load -> load.times().length != count)) {
        throw new IllegalArgumentException("a problem needs tasks, and a time for each");
      }
      return new Problem(copy());
    }
  }
}
