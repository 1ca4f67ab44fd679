package org.taktline.solver.milp.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.taktline.core.RefusalException;
import org.taktline.solver.milp.MilpBackend;

/** The back ends of the extension point. A back end's plug-in is loaded when it is asked for. */
public final class Backends {
  private static final String POINT = "org.taktline.solver.milp.milpBackends";

  private Backends() {}

  /**
   * The back end with this id.
   *
   * @throws RefusalException if there is none, or its plug-in fails to load
   */
  public static MilpBackend named(String id) {
    for (IConfigurationElement element : elements()) {
      if (id.equals(element.getAttribute("id"))) {
        return create(element);
      }
    }
    String ids =
        elements().stream()
            .map(element -> element.getAttribute("id"))
            .collect(Collectors.joining(", "));
    throw new RefusalException(
        "there is no MILP back end '"
            + id
            + "'; "
            + (ids.isEmpty() ? "none is installed" : "there are " + ids));
  }

  /** The back end of the highest priority that can run here. */
  static Optional<MilpBackend> best() {
    return elements().stream().flatMap(element -> ifAvailable(element).stream()).findFirst();
  }

  private static Optional<MilpBackend> ifAvailable(IConfigurationElement element) {
    try {
      return Optional.of(create(element)).filter(backend -> backend.whyUnavailable().isEmpty());
    } catch (RefusalException e) {
      return Optional.empty();
    }
  }

  private static MilpBackend create(IConfigurationElement element) {
    try {
      return (MilpBackend) element.createExecutableExtension("class");
    } catch (CoreException | ClassCastException | LinkageError e) {
      throw new RefusalException(
          "the MILP back end '%s' of %s failed to load (%s)"
              .formatted(element.getAttribute("id"), element.getContributor().getName(), e));
    }
  }

  private static List<IConfigurationElement> elements() {
    return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
        .sorted(Comparator.comparingInt(Backends::priority).reversed())
        .toList();
  }

  private static int priority(IConfigurationElement element) {
    try {
      return Integer.parseInt(element.getAttribute("priority"));
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
