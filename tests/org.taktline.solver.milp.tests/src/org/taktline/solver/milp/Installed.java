package org.taktline.solver.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.taktline.core.Solver;
import org.taktline.core.Solvers;
import org.taktline.solver.milp.internal.Backends;

/** The back ends under test. */
final class Installed {
  private Installed() {}

  /** The back end with this id. A test of lp_solve is skipped where it could not be compiled. */
  static MilpBackend backend(String id) {
    MilpBackend backend = Backends.named(id);
    Optional<String> obstacle = backend.whyUnavailable();
    boolean notBuilt = obstacle.filter(why -> why.contains("the build")).isPresent();
    assumeTrue(!notBuilt && "Linux".equals(System.getProperty("os.name")), obstacle.orElse(""));
    assertThat(obstacle).isEmpty();
    return backend;
  }

  static Solver solver(String id) {
    backend(id);
    return Solvers.find(id).orElseThrow().solver();
  }
}
