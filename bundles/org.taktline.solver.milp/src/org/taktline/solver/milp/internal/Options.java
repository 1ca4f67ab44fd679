package org.taktline.solver.milp.internal;

import java.util.Map;
import org.taktline.core.RefusalException;
import org.taktline.core.Settings;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Problem;
import org.taktline.solver.milp.internal.formulation.WorkerRows;

/** The settings that the solvers on linear models read. */
public final class Options {
  /** The form of the worker model. */
  public static final Map.Entry<String, String> WORKER_MODEL =
      Map.entry("worker-model", "The model of worker levels: levels (the default) or mcm.");

  /** The back end of a solver that is not tied to one. */
  static final Map.Entry<String, String> BACKEND =
      Map.entry("backend", "The id of the MILP back end; by default the best that is available.");

  private Options() {}

  /** The form of the worker model that the settings ask for. */
  public static WorkerRows.Form workerForm(Problem problem, Settings settings) {
    String name = settings.option(WORKER_MODEL.getKey()).orElse("levels");
    if (name.equals("mcm")
        && problem.has(Feature.WORKERS)
        && (problem.has(Feature.SMOOTHING) || problem.has(Feature.OPERATORS))) {
      throw new RefusalException(
          "the worker model mcm goes with neither smoothing nor walking; write worker-model=levels");
    }
    return switch (name) {
      case "levels" -> WorkerRows.Form.LEVELS;
      case "mcm" -> WorkerRows.Form.MCM;
      default ->
          throw new RefusalException(
              "the setting worker-model is '" + name + "'; write levels or mcm");
    };
  }
}
