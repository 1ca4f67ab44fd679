package org.taktline.cli.internal.batch;

import java.util.function.LongSupplier;
import org.taktline.cli.internal.Terminal;
import org.taktline.cli.internal.text.Durations;

/** Reports each job as it ends, and estimates the time remaining from the pace so far. */
final class BatchProgress {
  private final Terminal terminal;
  private final boolean quiet;
  private final int total;
  private final int skipped;
  private final LongSupplier nanos;
  private final long start;
  private int ended;

  BatchProgress(Terminal terminal, boolean quiet, int total, int skipped, LongSupplier nanos) {
    this.terminal = terminal;
    this.quiet = quiet;
    this.total = total;
    this.skipped = skipped;
    this.nanos = nanos;
    start = nanos.getAsLong();
    if (skipped > 0 && !quiet) {
      terminal.say(skipped + " of " + total + " jobs are done and unchanged");
    }
  }

  synchronized void ended(Result result) {
    ended++;
    if (!result.ran()) {
      result
          .get("message")
          .lines()
          .forEach(line -> terminal.error("job " + result.get("name") + ": " + line));
    } else if (!quiet) {
      String took =
          result
              .number("seconds")
              .map(seconds -> " in " + Durations.of(seconds.doubleValue()))
              .orElse("");
      terminal.say(
          "["
              + (skipped + ended)
              + "/"
              + total
              + "] "
              + result.get("name")
              + ": "
              + result.brief()
              + took
              + remaining());
      result.get("message").lines().forEach(line -> terminal.say("    " + line));
    }
  }

  /** Refreshes the line that a watching person sees between jobs. */
  synchronized void tick() {
    if (!quiet) {
      terminal.progress(
          (skipped + ended)
              + " of "
              + total
              + " jobs after "
              + Durations.of(elapsed())
              + remaining());
    }
  }

  private String remaining() {
    int left = total - skipped - ended;
    return ended == 0 || left == 0
        ? ""
        : "; about "
            + Durations.of(Math.ceil(elapsed() / ended * left)).replace(".0 ", " ")
            + " left";
  }

  private double elapsed() {
    return (nanos.getAsLong() - start) / 1e9;
  }
}
