package org.taktline.lpsolve.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import lpsolve.LpSolve;

/** Finds out, once, whether the wrapper's native half can be loaded. */
final class NativeHalf {
  /** The reason and the cure, or nothing if it has been loaded. */
  static final Optional<String> WHY_MISSING = load();

  private NativeHalf() {}

  private static Optional<String> load() {
    try {
      LpSolve.lpSolveVersion();
      return Optional.empty();
    } catch (LinkageError e) {
      return Optional.of(
          "the native library lpsolve55j is missing ("
              + buildNote().orElse(String.valueOf(e.getMessage()))
              + "). On Linux x86-64, install gcc, liblpsolve55-dev and libsuitesparse-dev and build"
              + " Taktline again; elsewhere, put lpsolve55j from the lp_solve project on"
              + " java.library.path");
    }
  }

  /** Returns what the fragment's build wrote down if it could not compile the library. */
  private static Optional<String> buildNote() {
    try (InputStream note = LpSolve.class.getResourceAsStream("/native/not-built.txt")) {
      return note == null
          ? Optional.empty()
          : Optional.of(new String(note.readAllBytes(), StandardCharsets.UTF_8).strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
