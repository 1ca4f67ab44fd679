package org.taktline.solver.milp;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.core.Capabilities;
import org.taktline.core.RefusalException;
import org.taktline.core.Run;
import org.taktline.core.Solver;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.solver.milp.internal.Backends;
import org.taktline.solver.milp.internal.Options;
import org.taktline.solver.milp.internal.Stages;
import org.taktline.solver.milp.internal.formulation.Formulation;

/**
 * The solver that runs every linear model on one {@link MilpBackend}, starting from the result of
 * the installed heuristics.
 *
 * <p>To offer a back end as a solver, name this class and the back end's id in a {@code
 * org.taktline.core.solvers} extension: {@code class="org.taktline.solver.milp.MilpSolver:cpsat"}.
 */
public final class MilpSolver implements Solver, IExecutableExtension {
  private Supplier<MilpBackend> backend;

  /** For the extension registry, which then names the back end. */
  public MilpSolver() {
    backend = () -> Backends.named("");
  }

  /** Makes a solver on a back end that need not be registered. */
  public MilpSolver(MilpBackend backend) {
    this.backend = () -> backend;
  }

  @Override
  public void setInitializationData(
      @Nullable IConfigurationElement element, @Nullable String property, @Nullable Object data) {
    backend = () -> Backends.named(String.valueOf(data));
  }

  @Override
  public Capabilities capabilities() {
    return Formulation.CAPABILITIES;
  }

  @Override
  public boolean takesCombination(Set<Feature> combination) {
    return true;
  }

  @Override
  public Optional<String> unavailability() {
    try {
      return backend.get().whyUnavailable();
    } catch (RefusalException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Map<String, String> options() {
    return Map.ofEntries(Options.WORKER_MODEL);
  }

  @Override
  public void solve(Problem problem, Run run) {
    Stages stages = new Stages(backend.get(), run);
    run.construct(); // A balance narrows the models, and is the fallback.
    stages.solve();
  }
}
