package org.taktline.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * All that a build promises to plug-ins and scripts, in a folder. A later build keeps the promises
 * if it has every fact, and if its API is compatible.
 */
record Baseline(Path folder) {
  /** That of the last release. */
  static final Baseline RELEASED = new Baseline(Build.PRODUCT_TESTS.resolve("baseline"));

  /** That of this build, which the tests write as they go. */
  static final Baseline NEXT = new Baseline(Build.PRODUCT_TESTS.resolve("target/baseline"));

  /** The exported classes. */
  ApiJar api() {
    return new ApiJar(folder.resolve("api.jar"));
  }

  /** The example plug-in, as it was compiled against them. */
  Path examplePlugin() {
    return folder.resolve("example-plugin.jar");
  }

  /** What the classes alone do not tell, one fact a line. */
  List<String> facts() throws IOException {
    return Files.readAllLines(folder.resolve("facts.txt"));
  }

  /** Records some bundles, and the facts of their command line. */
  void write(List<Path> jars, Collection<String> commandFacts) throws Exception {
    List<BundleJar> bundles = new ArrayList<>();
    Set<String> facts = new TreeSet<>(commandFacts);
    for (Path jar : jars) {
      BundleJar bundle = BundleJar.read(jar);
      bundles.add(bundle);
      bundle.manifestFacts().forEach(facts::add);
      facts.addAll(ClassFacts.of(bundle));
      facts.addAll(XmlFacts.of(bundle));
    }
    Files.createDirectories(folder);
    ApiJar.of(bundles, api().file());
    Files.write(folder.resolve("facts.txt"), facts);
  }

  /** Each promise that a later build breaks, in words. The libraries hold the API's supertypes. */
  List<String> breaksIn(Baseline later, List<Path> libraries) throws IOException {
    List<String> breaks = new ArrayList<>(api().breaksIn(later.api(), libraries));
    Set<String> kept = Set.copyOf(later.facts());
    facts().stream()
        .filter(fact -> !kept.contains(fact))
        .forEach(fact -> breaks.add("no longer true: " + fact));
    return breaks;
  }
}
