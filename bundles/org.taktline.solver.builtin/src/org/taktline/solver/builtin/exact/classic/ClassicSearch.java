package org.taktline.solver.builtin.exact.classic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.taktline.core.Run;
import org.taktline.solver.builtin.instance.ContractedInstance;

/** Meets the classic goal of a run. Its threads take passes from one {@link GoalScheduler}. */
final class ClassicSearch {
  /** The share of the heap that all searches together may fill. */
  private static final double HEAP_SHARE = 0.5;

  /** More threads would only leave each too little memory for a proof. */
  private static final int MAX_THREADS = 16;

  /** The threads of all searches in this process, since a batch may run several in one heap. */
  private static final AtomicInteger THREADS = new AtomicInteger();

  private final ContractedInstance line;
  private final GoalScheduler goal;

  ClassicSearch(Run run) {
    ContractedInstance merged = ContractedInstance.of(run.problem());
    long grain = ContractedInstance.grain(merged.workloads());
    // The pruning looks hardest at the first workload, so that should be the heaviest.
    long[][] workloads =
        Arrays.stream(merged.workloads())
            .map(times -> Arrays.stream(times).map(time -> time / grain).toArray())
            .sorted(Comparator.comparingLong(times -> -Arrays.stream(times).sum()))
            .toArray(long[][]::new);
    line = new ContractedInstance(merged.graph(), merged.zoning(), workloads, merged.mergedInto());
    goal = new GoalScheduler(run, line, grain);
  }

  /** Goes on until the goal is met, or until a part of the run stops. */
  void advance(Run part) {
    int threads = Math.min(MAX_THREADS, part.settings().threads());
    THREADS.addAndGet(threads);
    try {
      List<Runnable> jobs = Collections.nCopies(threads, () -> work(part));
      if (threads == 1) {
        jobs.get(0).run();
      } else {
        part.inParallel(jobs);
      }
    } finally {
      THREADS.addAndGet(-threads);
    }
  }

  private void work(Run part) {
    PassRunner runner = new PassRunner(line);
    while (!part.shouldStop()) {
      Optional<PassJob> next = goal.next();
      if (next.isEmpty()) {
        return;
      }
      PassJob job = next.get();
      long bytes = (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory() / THREADS.get());
      BooleanSupplier stop = () -> part.shouldStop() || job.isSettled().getAsBoolean();
      PassResult result =
          job.window().isPresent()
              ? job.window().get().solve(line, job.pass(), bytes, stop)
              : runner.run(job.pass(), bytes, stop);
      goal.learn(job, result);
    }
  }
}
