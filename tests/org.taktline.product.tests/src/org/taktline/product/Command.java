package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program to run in a process of its own. */
final class Command {
  /** Only a process that hangs takes this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private static final long POLL_MILLIS = 200;

  private final ProcessBuilder builder = new ProcessBuilder();

  private Command() {
    builder.environment().remove("JAVA_OPTS");
  }

  static Command of(Object... words) {
    return new Command().with(words);
  }

  Command with(Object... words) {
    Stream.of(words).map(Object::toString).forEach(builder.command()::add);
    return this;
  }

  Command in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  Command env(String name, Object value) {
    builder.environment().put(name, value.toString());
    return this;
  }

  Command without(String... names) {
    Stream.of(names).forEach(builder.environment()::remove);
    return this;
  }

  Result run() {
    try (Running running = start()) {
      return running.end();
    }
  }

  Running start() {
    try {
      Path out = Files.createTempFile("taktline", ".out");
      Path err = Files.createTempFile("taktline", ".err");
      builder.redirectOutput(out.toFile()).redirectError(err.toFile());
      return new Running(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A process that has ended. */
  record Result(int status, String out, String err) {
    Result expect(int expected) {
      assertThat(status).as("exit status after%n%s%n%s", out, err).isEqualTo(expected);
      return this;
    }

    /** The output without white space, in which JSON can be searched. */
    String json() {
      return out.replaceAll("\\s", "");
    }
  }

  /** A process under way. Closing kills it. */
  record Running(Process process, Path out, Path err) implements AutoCloseable {
    /** Waits for something that the process brings about while it lives. */
    void await(Callable<Boolean> condition) throws Exception {
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      while (!condition.call()) {
        if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          throw new AssertionError("ended too soon: " + end());
        }
        assertThat(deadline - System.nanoTime()).as("time left").isPositive();
      }
    }

    Result end() {
      try {
        boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(ended).as("ended, after%n%s", Files.readString(out)).isTrue();
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
      } catch (IOException | InterruptedException e) {
        throw new AssertionError(e);
      }
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
      out.toFile().delete();
      err.toFile().delete();
    }
  }
}
