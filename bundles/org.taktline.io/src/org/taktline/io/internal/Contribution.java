package org.taktline.io.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.taktline.io.Format;
import org.taktline.io.support.Words;

/** A reader or writer in the extension registry. Its class is loaded only when it is used. */
public final class Contribution {
  private final IConfigurationElement element;
  private final Format format;

  private Contribution(IConfigurationElement element) {
    this.element = element;
    String content = attribute("content", "line");
    List<String> extensions =
        Stream.of(attribute("extensions", "").toLowerCase(Locale.ROOT).split("[,\\s]+"))
            .filter(ending -> !ending.isEmpty())
            .map(ending -> ending.startsWith(".") ? ending.substring(1) : ending)
            .toList();
    String id = attribute("id", element.getContributor().getName());
    format =
        new Format(
            id,
            attribute("name", id),
            extensions,
            !content.equals("balance"),
            !content.equals("line"));
  }

  /** Lists the contributions to {@code readers} or {@code writers}, by name. */
  public static List<Contribution> to(String point) {
    return Stream.of(
            RegistryFactory.getRegistry().getConfigurationElementsFor("org.taktline.io", point))
        .map(Contribution::new)
        .sorted(Comparator.comparing(each -> each.format.name()))
        .toList();
  }

  /** Returns what the extension declares. */
  public Format format() {
    return format;
  }

  /** Tells whether a writer takes the balances of a sweep one at a time. */
  public boolean writesOneBalance() {
    return Boolean.parseBoolean(attribute("oneBalance", "false"));
  }

  /** Tells whether this bundle makes the contribution itself. */
  public boolean isBuiltIn() {
    return element.getContributor().getName().equals("org.taktline.io");
  }

  /** Makes an instance, or throws an IllegalStateException that names the plug-in at fault. */
  public <T> T create(Class<T> type) {
    try {
      return Objects.requireNonNull(type.cast(element.createExecutableExtension("class")));
    } catch (CoreException | ClassCastException | LinkageError e) {
      throw new IllegalStateException(this + " cannot be loaded: " + e.getMessage(), e);
    }
  }

  private String attribute(String name, String fallback) {
    return Objects.requireNonNullElse(element.getAttribute(name), fallback);
  }

  @Override
  public String toString() {
    return "the "
        + element.getName()
        + " "
        + Words.quote(format.id())
        + " of plug-in "
        + element.getContributor().getName();
  }
}
