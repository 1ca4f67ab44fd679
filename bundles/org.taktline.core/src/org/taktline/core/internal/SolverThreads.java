package org.taktline.core.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * The threads that solvers run on: daemons, so that one that hangs never keeps the process alive.
 */
public final class SolverThreads {
  /** Searches recurse once for each task. Only the part that is used takes up memory. */
  private static final long STACK_BYTES = 512L << 20;

  private SolverThreads() {}

  /** Starts a thread, and gives what it throws to the handler. */
  public static Thread start(String name, Runnable job, Consumer<Throwable> onFault) {
    Thread thread = new Thread(null, job, "Taktline " + name, STACK_BYTES);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((failed, fault) -> onFault.accept(fault));
    thread.start();
    return thread;
  }

  /**
   * Runs the jobs at once. A fault or an interrupt calls {@code stopAll}, and all are still
   * awaited.
   */
  public static void runAll(List<Runnable> jobs, Runnable stopAll) {
    List<Throwable> faults = new CopyOnWriteArrayList<>();
    Consumer<Throwable> onFault =
        fault -> {
          faults.add(fault);
          stopAll.run();
        };
    boolean interrupted = false;
    for (Thread thread : jobs.stream().map(job -> start("worker", job, onFault)).toList()) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          stopAll.run();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (!faults.isEmpty()) {
      rethrow(faults.get(0));
    }
  }

  private static void rethrow(Throwable fault) {
    if (fault instanceof Error error) {
      throw error;
    }
    throw fault instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(fault);
  }
}
