package org.taktline.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.taktline.engine.Watcher;

/** Turns Ctrl-C or a scheduler's SIGTERM into a request to stop, and waits for the answer. */
public final class Interruption implements Watcher {
  private static final int PATIENCE_SECONDS = 10;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile int status;

  /** Asks the command to stop, and to report what it has. */
  public void request() {
    requested = true;
  }

  @Override
  public boolean isCancelled() {
    return requested;
  }

  /** Runs a command; a signal meanwhile ends the process with the command's own exit status. */
  int guard(IntSupplier command) {
    Thread hook = new Thread(this::awaitCommand, "Taktline interruption");
    Runtime.getRuntime().addShutdownHook(hook);
    status = command.getAsInt();
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      request(); // The hook is running, and will end the process.
    }
    return status;
  }

  private void awaitCommand() {
    request();
    try {
      if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
