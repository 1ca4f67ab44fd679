package org.taktline.solver.milp.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.taktline.core.Capabilities;
import org.taktline.core.RefusalException;
import org.taktline.core.Run;
import org.taktline.core.Settings;
import org.taktline.core.Solver;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Candidate;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Piece;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.solver.milp.MilpBackend;
import org.taktline.solver.milp.MilpOutcome;
import org.taktline.solver.milp.internal.formulation.Formulation;
import org.taktline.solver.milp.internal.formulation.StageContext;
import org.taktline.solver.milp.internal.formulation.Subproblem;
import org.taktline.solver.milp.internal.formulation.WorkerRows;

/**
 * Improves the result of {@code worker-rules} by solving the worker model once, on no more stations
 * than that result has and only in a neighbourhood of it. These are BL1 and BL2 of Campana and
 * Moreira. As they see only some balances, they prove no bound.
 */
public abstract class WorkerNeighbourhood implements Solver {
  private static final String START = "worker-rules";

  /** BL1: each task moves one station at most, and the workers are chosen anew. */
  public static final class NearbyStations extends WorkerNeighbourhood {
    @Override
    Formulation around(Candidate start, StageContext context, WorkerRows.Form form) {
      Map<Integer, StationSet> pins = new HashMap<>();
      for (Piece piece : start.pieces()) {
        pins.put(
            piece.task(), StationSet.range(Math.max(0, piece.station() - 1), piece.station() + 1));
      }
      Restrictions narrower = context.problem().restrictions().withPins(pins);
      return formulate(
          context.within(context.problem().toBuilder().restrictions(narrower).build()), form);
    }
  }

  /**
   * BL2: tasks move freely, but no level gains a worker. They maximise the cost of the workers who
   * are left without work, which is the same as minimising that of the others.
   */
  public static final class SameWorkers extends WorkerNeighbourhood {
    @Override
    Formulation around(Candidate start, StageContext context, WorkerRows.Form form) {
      int[] heads = new int[context.problem().workers().orElseThrow().levelCount()];
      start.pieces().stream()
          .map(Piece::station)
          .distinct()
          .forEach(station -> heads[start.worker(station)]++);
      return formulate(context, form).limitHeadCounts(heads);
    }
  }

  private static Formulation formulate(StageContext context, WorkerRows.Form form) {
    return new Formulation(context, Subproblem.allOf(context).get(0), form);
  }

  /** The model of the neighbourhood of a balance. */
  abstract Formulation around(Candidate start, StageContext context, WorkerRows.Form form);

  @Override
  public Capabilities capabilities() {
    return Capabilities.of(Objective.LEAST_COST)
        .with(Feature.WORKERS, Feature.EACH_PRODUCT)
        .withRestrictions();
  }

  @Override
  public Optional<String> unavailability() {
    if (Solvers.find(START).isEmpty()) {
      return Optional.of("it starts from " + START + ", which is not installed");
    }
    return Backends.best().isPresent()
        ? Optional.empty()
        : Optional.of(
            "it needs a MILP back end, such as that of cpsat or lpsolve, and none can run");
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return Solvers.find(START).flatMap(start -> start.refusal(problem));
  }

  @Override
  public Map<String, String> options() {
    Map<String, String> options =
        new TreeMap<>(Map.ofEntries(Options.BACKEND, Options.WORKER_MODEL));
    Solvers.find(START).ifPresent(start -> options.putAll(start.options()));
    return options;
  }

  @Override
  public void solve(Problem problem, Run run) {
    MilpBackend backend = backend(run.settings());
    WorkerRows.Form form = Options.workerForm(problem, run.settings());
    run.delegate(START);
    if (run.best().isPresent()) {
      improve(run, backend, form);
    }
  }

  /** Searches the neighbourhood of the run's best balance. */
  final void improve(Run run, MilpBackend backend, WorkerRows.Form form) {
    Problem problem = run.problem();
    Candidate start = run.best().orElseThrow();
    Target goal = problem.target();
    int most = Math.max(goal.minStations(), start.stationCount());
    Target noLonger = new Target(goal.objective(), goal.cycle(), goal.minStations(), most);
    StageContext context =
        StageContext.of(run, 0, !backend.usesHints(), backend.maxModelSize())
            .within(problem.toBuilder().target(noLonger).build());
    Supplier<BackendCall> call =
        () -> new BackendCall(around(start, context, form), run, bound -> {});
    Stages.unlessTooLarge(run, () -> call.get().solveOn(backend) == MilpOutcome.OPTIMAL);
  }

  private static MilpBackend backend(Settings settings) {
    Optional<String> id = settings.option(Options.BACKEND.getKey());
    MilpBackend backend = id.map(Backends::named).or(Backends::best).orElseThrow();
    Optional<String> obstacle = backend.whyUnavailable();
    if (obstacle.isPresent()) {
      throw new RefusalException(
          "the back end '" + id.orElse("") + "' cannot run: " + obstacle.get());
    }
    return backend;
  }
}
