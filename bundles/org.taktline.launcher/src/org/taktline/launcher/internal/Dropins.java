package org.taktline.launcher.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.osgi.container.Module;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Finds out why a dropped-in jar does nothing, which Equinox tells only its log. */
final class Dropins {
  private Dropins() {}

  static Optional<String> fault(String jar, BundleContext framework) {
    for (Bundle bundle : framework.getBundles()) {
      if (bundle.getLocation().endsWith("dropins/" + jar)) {
        return fault(bundle);
      }
    }
    return Optional.of(
        "it is damaged, is installed already, or has a comma or an at sign in its name");
  }

  private static Optional<String> fault(Bundle bundle) {
    if (bundle.getSymbolicName() == null) {
      return Optional.of("its manifest has no Bundle-SymbolicName");
    }
    if (bundle.getState() != Bundle.INSTALLED) {
      return Optional.empty();
    }
    Module module = bundle.adapt(Module.class);
    String report =
        module
            .getContainer()
            .resolve(List.of(module), false)
            .getResolutionReportMessage(module.getCurrentRevision());
    return bundle.getState() == Bundle.INSTALLED
        ? Optional.of(report.strip().replaceAll("\\s+", " "))
        : Optional.empty();
  }
}
