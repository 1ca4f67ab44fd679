package org.taktline.cpsat.internal;

import com.google.ortools.Loader;
import java.util.Optional;
import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.MilpBackend;
import org.taktline.solver.milp.MilpOutcome;
import org.taktline.solver.milp.MilpRun;

/** Solves linear models with CP-SAT. Its 70 MB of native code are loaded by the first solve. */
public final class CpSatBackend implements MilpBackend {
  @Override
  public Optional<String> whyUnavailable() {
    String library = System.mapLibraryName("jniortools");
    if (Loader.class.getResource("/native/" + library) != null) {
      return Optional.empty();
    }
    return Optional.of(
        "no installed fragment has "
            + library
            + " for "
            + System.getProperty("os.name")
            + " on "
            + System.getProperty("os.arch")
            + ". Install the feature org.taktline.cpsat.feature on a platform that it supports");
  }

  @Override
  public boolean usesHints() {
    return true;
  }

  @Override
  public int maxModelSize() {
    return 1_500_000;
  }

  @Override
  public MilpOutcome solve(LinearModel model, MilpRun run) {
    try {
      // This finds the fragment's Bundle-NativeCode, which finds the libraries beside it.
      Loader.loadNativeLibraries();
    } catch (LinkageError e) {
      throw new IllegalStateException("The native libraries of OR-Tools cannot be loaded.", e);
    }
    return new CpSatCall(model, run).solve();
  }
}
