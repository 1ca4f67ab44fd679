package org.taktline.solver.workers.internal;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.taktline.core.Capabilities;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.Solvers;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;
import org.taktline.solver.heuristics.local.Dice;
import org.taktline.solver.heuristics.local.Placement;
import org.taktline.solver.loads.StateTable;

/** The native method for worker levels: beams from both ends, ever wider, until one is a proof. */
public final class WorkersSolver implements Solver {
  private static final int WIDENING = 3;

  /** A pass may remember this part of the heap, and its layers get about as much. */
  private static final int HEAP_PARTS = 8;

  /** The layers that are open at once hold about this many times the width in states. */
  private static final int OPEN_WIDTHS = 16;

  private static final double START_SHARE = 0.3;

  @Override
  public Capabilities capabilities() {
    return WorkerRulesSolver.CAPABILITIES;
  }

  @Override
  public void solve(Problem problem, Run run) {
    StaffedLine staffed = new StaffedLine(problem);
    if (staffed.hasImpossibleTask()) {
      run.proveInfeasible();
      return;
    }
    List<Tariff> tariffs =
        Tariff.all(staffed, run.slice(run.secondsLeft() * START_SHARE, 1)::shouldStop);
    run.raiseBound(tariffs.get(0).lineBound(staffed));
    boolean restricted =
        !problem.restrictions().isEmpty() || problem.target().maxStations() != Target.ANY_STATIONS;
    if (restricted) {
      startFromClassic(staffed, run);
    }
    if (restricted && run.best().isPresent()) {
      Demotion.improve(
          staffed, run.slice(run.secondsLeft() * START_SHARE, 1), new Dice(run.settings().seed()));
    }
    AtomicInteger passes = new AtomicInteger();
    int threads = Math.min(2, run.settings().threads());
    run.inParallel(Collections.nCopies(threads, () -> widen(staffed, tariffs, run, passes)));
  }

  /**
   * Beams do not see a pin or the last station coming. The classic solvers do, given one level's
   * times.
   */
  private static void startFromClassic(StaffedLine staffed, Run run) {
    Problem problem = staffed.problem;
    for (int level = 0; level < staffed.levels() && run.best().isEmpty(); level++) {
      int only = level;
      if (IntStream.range(0, staffed.size()).allMatch(task -> staffed.canDo(only, task))) {
        List<Workload> workloads =
            problem.workloads().stream()
                .map(
                    load ->
                        new Workload(
                            load.product(), new long[][] {load.levelTimes()[only]}, new long[0][]))
                .toList();
        Target any = Target.feasibility(staffed.cycle, problem.stationLimit());
        Run classic =
            run.nested(
                problem.toBuilder().classic().workloads(workloads).target(any).build(),
                run.secondsLeft() * START_SHARE,
                1);
        classic.delegate(Solvers.AUTO);
        classic
            .best()
            .flatMap(
                found ->
                    staffed.staffed(
                        Placement.of(staffed.line, found.stationCount(), found).toArray()))
            .ifPresent(run::offer);
      }
    }
  }

  /** Runs the passes that no other thread has taken, until one runs out of time or memory. */
  private static void widen(
      StaffedLine staffed, List<Tariff> tariffs, Run run, AtomicInteger passes) {
    long bytes = Runtime.getRuntime().maxMemory() / HEAP_PARTS;
    long widest = bytes / OPEN_WIDTHS / StateTable.bytesPerState(staffed.size() + Long.SIZE);
    // Pins count stations from the start of the line.
    int ends = staffed.line.zoning().hasPins() ? 1 : 2;
    boolean finished = true;
    while (finished && !run.shouldStop()) {
      int pass = passes.getAndIncrement();
      double width = Math.pow(WIDENING, (double) pass / ends);
      Tariff tariff = tariffs.get(pass % tariffs.size());
      finished =
          width <= widest
              && new Beam(staffed, tariff, run, pass % ends == 1, (int) width, bytes).search();
    }
  }
}
