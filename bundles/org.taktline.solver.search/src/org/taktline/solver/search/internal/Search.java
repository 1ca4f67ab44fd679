package org.taktline.solver.search.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.taktline.core.Run;
import org.taktline.solver.loads.Assembly;

/** Meets the classic goal of a run. Its threads take passes from one {@link Goal}. */
final class Search {
  /** The share of the heap that all searches together may fill. */
  private static final double HEAP_SHARE = 0.5;

  /** More threads would only leave each too little memory for a proof. */
  private static final int MAX_THREADS = 16;

  /** The threads of all searches in this process, since a batch may run several in one heap. */
  private static final AtomicInteger THREADS = new AtomicInteger();

  private final Assembly line;
  private final Goal goal;

  Search(Run run) {
    Assembly merged = Assembly.of(run.problem());
    long grain = commonDivisor(merged.workloads());
    // The pruning looks hardest at the first workload, so that should be the heaviest.
    long[][] workloads =
        Arrays.stream(merged.workloads())
            .map(times -> Arrays.stream(times).map(time -> time / grain).toArray())
            .sorted(Comparator.comparingLong(times -> -Arrays.stream(times).sum()))
            .toArray(long[][]::new);
    line = new Assembly(merged.graph(), merged.zoning(), workloads, merged.mergedInto());
    goal = new Goal(run, line, grain);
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
    Worker worker = new Worker(line);
    while (!part.shouldStop()) {
      Optional<Job> next = goal.next();
      if (next.isEmpty()) {
        return;
      }
      Job job = next.get();
      long bytes = (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory() / THREADS.get());
      BooleanSupplier stop = () -> part.shouldStop() || job.isSettled().getAsBoolean();
      Answer answer =
          job.stretch().isPresent()
              ? job.stretch().get().solve(line, job.pass(), bytes, stop)
              : worker.run(job.pass(), bytes, stop);
      goal.learn(job, answer);
    }
  }

  private static long commonDivisor(long[][] workloads) {
    long divisor = 0;
    for (long[] times : workloads) {
      for (long time : times) {
        for (long other = time; other != 0; ) {
          long rest = divisor % other;
          divisor = other;
          other = rest;
        }
      }
    }
    return Math.max(1, divisor);
  }
}
