package org.taktline.core;

import java.util.Map;
import java.util.Optional;

/**
 * How a solver is run.
 *
 * @param seconds the time limit
 * @param threads the most threads to keep busy, 1 or more
 * @param seed the seed of all random choices
 * @param options settings that only some solvers read
 */
public record Settings(double seconds, int threads, long seed, Map<String, String> options) {
  /** Copies the options. */
  public Settings {
    options = Map.copyOf(options);
  }

  /** A time limit, with one thread, the seed 0 and no options. */
  public static Settings within(double seconds) {
    return new Settings(seconds, 1, 0, Map.of());
  }

  /** The same with another time limit and thread count. */
  public Settings limitedTo(double otherSeconds, int otherThreads) {
    return new Settings(otherSeconds, otherThreads, seed, options);
  }

  /** The value of one option. */
  public Optional<String> option(String name) {
    return Optional.ofNullable(options.get(name));
  }
}
