package org.taktline.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taktline.core.problem.Feature;
import org.taktline.core.problem.Objective;
import org.taktline.core.problem.Problem;

/**
 * The problems that a solver takes on.
 *
 * @param objectives the objectives that it can minimise
 * @param features the features that it honours
 */
public record Capabilities(Set<Objective> objectives, Set<Feature> features) {
  /** Keeps both in their declared order. */
  public Capabilities {
    objectives = Collections.unmodifiableSet(new TreeSet<>(objectives));
    features = Collections.unmodifiableSet(new TreeSet<>(features));
  }

  /** These objectives, on lines with no further feature. */
  public static Capabilities of(Objective... objectives) {
    return new Capabilities(Set.of(objectives), Set.of());
  }

  /** The four classic objectives, on lines with no further feature. */
  public static Capabilities classic() {
    return of(
        Objective.FEWEST_STATIONS,
        Objective.SHORTEST_CYCLE,
        Objective.FEASIBILITY,
        Objective.BEST_EFFICIENCY);
  }

  /** The same with these features too. */
  public Capabilities with(Feature... more) {
    return and(new Capabilities(Set.of(), Set.of(more)));
  }

  /** The same with the three kinds of restriction too. */
  public Capabilities withRestrictions() {
    return with(Feature.PINS, Feature.TOGETHER, Feature.APART);
  }

  /** What either takes on. */
  public Capabilities and(Capabilities other) {
    return new Capabilities(
        Stream.concat(objectives.stream(), other.objectives.stream()).collect(Collectors.toSet()),
        Stream.concat(features.stream(), other.features.stream()).collect(Collectors.toSet()));
  }

  /** What the problem asks beyond these, in words; nothing if they cover it. */
  public List<String> missingFor(Problem problem) {
    List<String> missing = new ArrayList<>();
    if (!objectives.contains(problem.target().objective())) {
      missing.add(problem.target().objective().description());
    }
    for (Feature feature : problem.features()) {
      if (!features.contains(feature)) {
        missing.add(feature.description());
      }
    }
    return missing;
  }
}
