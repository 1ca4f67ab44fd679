package org.taktline.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;

/**
 * What a built bundle declares, and what its classes really refer to.
 *
 * @param needs the bundles and packages that its manifest asks for
 * @param uses the packages of other bundles, and of Java, that its classes refer to
 */
record Bundle(String name, List<String> needs, List<ManifestElement> exports, Set<String> uses) {
  /** A line of jdeps: a package, one that it uses, and where that one is. */
  private static final Pattern USE = Pattern.compile("(?m)^\\s+\\S+\\s+->\\s+(\\S+)\\s");

  static Bundle read(Path jar) throws IOException, BundleException {
    Set<String> uses = new TreeSet<>();
    USE.matcher(PluginJar.tool("jdeps", "-verbose:package", "-filter:archive", jar.toString()))
        .results()
        .forEach(use -> uses.add(use.group(1)));
    try (JarFile file = new JarFile(jar.toFile())) {
      Attributes manifest = file.getManifest().getMainAttributes();
      return new Bundle(
          header(manifest, "Bundle-SymbolicName").get(0).getValue(),
          Stream.of(header(manifest, "Require-Bundle"), header(manifest, "Import-Package"))
              .flatMap(List::stream)
              .map(ManifestElement::getValue)
              .toList(),
          header(manifest, "Export-Package"),
          uses);
    }
  }

  static List<ManifestElement> header(Attributes manifest, String name) throws BundleException {
    ManifestElement[] elements = ManifestElement.parseHeader(name, manifest.getValue(name));
    return elements == null ? List.of() : List.of(elements);
  }

  /** The names of all bundles and packages that it depends on. */
  Stream<String> dependencies() {
    return Stream.concat(needs.stream(), uses.stream()).distinct();
  }

  /** Whether it exports the package to that bundle. */
  boolean offers(String packageName, Bundle user) {
    return exports.stream()
        .anyMatch(export -> export.getValue().equals(packageName) && admits(export, user));
  }

  private static boolean admits(ManifestElement export, Bundle user) {
    String friends = export.getDirective("x-friends");
    return friends == null
        ? !"true".equals(export.getDirective("x-internal"))
        : List.of(ManifestElement.getArrayFromList(friends)).contains(user.name);
  }
}
