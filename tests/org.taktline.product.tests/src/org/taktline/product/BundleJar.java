package org.taktline.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;

/**
 * What a built bundle offers to plug-ins.
 *
 * @param packages the packages that it exports to everyone
 * @param passedOn the bundles that it re-exports
 * @param files its entries, by their paths
 */
record BundleJar(
    String name, List<String> packages, List<String> passedOn, Map<String, byte[]> files) {
  static BundleJar read(Path jar) throws IOException, BundleException {
    try (JarFile file = new JarFile(jar.toFile())) {
      Map<String, byte[]> files = new TreeMap<>();
      for (JarEntry entry : Collections.list(file.entries())) {
        if (entry.getName().matches(".*\\.(class|xml|exsd|ecore)")) {
          files.put(entry.getName(), file.getInputStream(entry).readAllBytes());
        }
      }
      Attributes manifest = file.getManifest().getMainAttributes();
      return new BundleJar(
          Bundle.header(manifest, "Bundle-SymbolicName").get(0).getValue(),
          Bundle.header(manifest, "Export-Package").stream()
              .filter(export -> export.getDirective("x-friends") == null)
              .filter(export -> !"true".equals(export.getDirective("x-internal")))
              .flatMap(export -> Stream.of(export.getValueComponents()))
              .toList(),
          Bundle.header(manifest, "Require-Bundle").stream()
              .filter(required -> "reexport".equals(required.getDirective("visibility")))
              .map(ManifestElement::getValue)
              .toList(),
          files);
    }
  }

  Map<String, byte[]> apiClasses() {
    Map<String, byte[]> classes = new TreeMap<>(files);
    classes
        .keySet()
        .removeIf(path -> !path.endsWith(".class") || !packages.contains(packageOf(path)));
    return classes;
  }

  /** What a plug-in that requires this bundle by name relies on. */
  Stream<String> manifestFacts() {
    return packages.isEmpty()
        ? Stream.of()
        : Stream.concat(
            packages.stream().map(each -> "bundle " + name + " exports " + each),
            passedOn.stream().map(each -> "bundle " + name + " re-exports " + each));
  }

  private static String packageOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
  }
}
