package org.taktline.solver.milp.internal.formulation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.taktline.core.Capabilities;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;

/** Chooses the formulations for a problem. */
public final class Formulations {
  /** What has a linear model: everything but times that follow a distribution. */
  public static final Capabilities CAPABILITIES =
      Capabilities.of(Objective.values())
          .withRestrictions()
          .with(
              Feature.EACH_PRODUCT,
              Feature.SMOOTHING,
              Feature.DIVISION,
              Feature.WORKERS,
              Feature.OPERATORS,
              Feature.SCENARIO_TIMES);

  /** The linear pieces of each station's smoothing cost that a first solve starts with. */
  private static final int FIRST_SECANTS = 48;

  private Formulations() {}

  /** The model of the problem's objective, without its tie-breaks. */
  public static Formulation ofObjective(Brief brief, WorkerFormulation.Form workers) {
    Problem problem = brief.problem();
    if (problem.workers().isPresent()) {
      return new WorkerFormulation(brief, workers);
    }
    if (problem.operators().isPresent()) {
      return new OperatorFormulation(brief, OperatorFormulation.mostOperators(brief), Set.of());
    }
    return problem.uncertainty().isPresent()
        ? new RecourseFormulation(brief)
        : new ClassicFormulation(brief);
  }

  /** The cases of a tie-break stage, the most promising first. */
  public static List<Case> ofTieBreak(Brief brief) {
    Problem problem = brief.problem();
    if (problem.smoothing().isPresent()) {
      return List.copyOf(SmoothingCase.all(problem, brief.ceiling(), FIRST_SECANTS));
    }
    if (problem.division().isPresent()) {
      return List.of(ClassicFormulation::new);
    }
    int most = OperatorFormulation.mostOperators(brief);
    int fewest = problem.target().objective() == Objective.FEWEST_OPERATORS ? most : 0;
    Set<List<Integer>> knownRounds = new LinkedHashSet<>();
    List<Case> cases = new ArrayList<>();
    for (int size = most; size >= fewest; size--) {
      int working = size;
      cases.add(next -> new OperatorFormulation(next, working, knownRounds));
    }
    return cases;
  }

  /** The smoothing model with a piece for every tick, on the station count of a known balance. */
  public static Formulation ofExactSmoothing(Brief brief, int stations) {
    return SmoothingCase.all(brief.problem(), brief.ceiling(), Integer.MAX_VALUE).stream()
        .filter(shape -> shape.frame().stations() == stations)
        .findFirst()
        .orElseThrow()
        .formulate(brief);
  }
}
