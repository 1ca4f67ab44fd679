package org.taktline.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;

/** The solvers of the extension point, read once, in order of priority. */
final class SolverRegistry {
  private static final String POINT = "org.taktline.core.solvers";
  private static @Nullable SolverRegistry current;

  private final List<SolverEntry> all = new ArrayList<>();
  private final AutoSolver auto;

  private SolverRegistry(IConfigurationElement[] elements) {
    List<SolverEntry> starts = new ArrayList<>();
    List<SolverEntry> mains = new ArrayList<>();
    auto = new AutoSolver(starts, mains);
    all.add(
        new SolverEntry(
            Solvers.AUTO, "Automatic", AutoSolver.DESCRIPTION, "org.taktline.core", this::auto));
    Arrays.sort(
        elements,
        Comparator.comparingInt(SolverRegistry::priority)
            .reversed()
            .thenComparing(element -> text(element, "id")));
    for (IConfigurationElement element : elements) {
      SolverEntry entry = entry(element);
      all.add(entry);
      switch (text(element, "auto")) {
        case "start" -> starts.add(entry);
        case "main" -> mains.add(entry);
        default -> {
          // Used only when it is asked for by id.
        }
      }
    }
  }

  static synchronized SolverRegistry current() {
    SolverRegistry registry = current;
    if (registry == null) {
      registry =
          new SolverRegistry(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT));
      current = registry;
    }
    return registry;
  }

  AutoSolver auto() {
    return auto;
  }

  List<SolverEntry> all() {
    return Collections.unmodifiableList(all);
  }

  /**
   * An id that is missing or taken gets the plug-in's name in front, so that no solver hides
   * another.
   */
  private SolverEntry entry(IConfigurationElement element) {
    String id = text(element, "id");
    String contributor = element.getContributor().getName();
    boolean usable = !id.isEmpty() && all.stream().noneMatch(entry -> entry.id().equals(id));
    return new SolverEntry(
        usable ? id : contributor + "." + id,
        text(element, "name").isEmpty() ? id : text(element, "name"),
        text(element, "description"),
        contributor,
        () -> (Solver) element.createExecutableExtension("class"));
  }

  private static int priority(IConfigurationElement element) {
    String priority = text(element, "priority");
    return priority.matches("-?\\d{1,9}") ? Integer.parseInt(priority) : 0;
  }

  private static String text(IConfigurationElement element, String attribute) {
    return Objects.requireNonNullElse(element.getAttribute(attribute), "");
  }
}
