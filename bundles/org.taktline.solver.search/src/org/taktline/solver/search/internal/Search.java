package org.taktline.solver.search.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.taktline.core.Run;
import org.taktline.solver.loads.Assembly;
import org.taktline.solver.search.internal.Bracket.Job;

/** Meets the classic goal of a run, with all its threads. */
final class Search {
  /** The share of the heap that all searches together may fill. */
  private static final double HEAP_SHARE = 0.5;

  /** The threads of all searches in this process, since a batch may run several in one heap. */
  private static final AtomicInteger THREADS = new AtomicInteger();

  private final Run run;
  private final Assembly line;
  private final Goal goal;

  Search(Run run) {
    this.run = run;
    Assembly merged = Assembly.of(run.problem());
    long grain = commonDivisor(merged.workloads());
    long[][] workloads = new long[merged.workloads().length][];
    Arrays.setAll(
        workloads,
        index -> Arrays.stream(merged.workloads()[index]).map(time -> time / grain).toArray());
    line = new Assembly(merged.graph(), merged.zoning(), workloads, merged.mergedInto());
    goal = new Goal(run, line, grain);
  }

  void solve() {
    int threads = run.settings().threads();
    THREADS.addAndGet(threads);
    try {
      if (threads == 1) {
        work();
      } else {
        run.inParallel(Collections.nCopies(threads, this::work));
      }
    } finally {
      THREADS.addAndGet(-threads);
    }
  }

  private void work() {
    Worker worker = new Worker(line);
    for (Optional<Job> next = goal.next();
        next.isPresent() && !run.shouldStop();
        next = goal.next()) {
      Job job = next.get();
      long bytes = (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory() / THREADS.get());
      long t0 = System.nanoTime();
      Answer answer =
          worker.run(
              job.pass(), bytes, () -> run.shouldStop() || !job.bracket().isOpenAt(job.value()));
      if (Boolean.getBoolean("v")) {
        System.out.printf(
            "%s %s w%d %s %.2f %.2f %.2f %.4f: %s d%d %dk %dms%n",
            job.pass().question(),
            job.pass().proofOnly() ? "P" : "f",
            job.pass().width(),
            job.pass().plan().course(),
            job.pass().plan().convex(),
            job.pass().plan().halves(),
            job.pass().plan().packing(),
            job.pass().plan().noise(),
            answer.verdict(),
            answer.exactDepth(),
            answer.steps() / 1000,
            (System.nanoTime() - t0) / 1000000);
      } // DEBUG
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
