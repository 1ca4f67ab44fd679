package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project, and what its build has made. */
final class Build {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final Path EXAMPLES = ROOT.resolve("examples");
  static final Path PRODUCT_TESTS = ROOT.resolve("tests/org.taktline.product.tests");
  static final Path SITE = ROOT.resolve("releng/org.taktline.site/target/repository");
  static final Path PRODUCTS = ROOT.resolve("releng/org.taktline.product/target/products");
  static final Path PRODUCT = PRODUCTS.resolve("taktline/linux/gtk/x86_64/taktline");

  private Build() {}

  /** The Maven that runs this build, on a project of its own that finds Taktline on the site. */
  static Command maven(Path project) {
    Command maven =
        Command.of(Path.of(System.getProperty("build.maven"), "bin/mvn"), "--batch-mode")
            .with("--no-transfer-progress", "-Dtaktline.site=" + SITE.toUri())
            .with("-Dmaven.repo.local=" + System.getProperty("build.repository"))
            .env("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .in(project);
    Path settings = Path.of(System.getProperty("build.settings"));
    if (Files.exists(settings)) {
      maven.with("--settings", settings);
    }
    return Boolean.getBoolean("build.offline") ? maven.with("--offline") : maven;
  }

  /** Copies a folder with its permissions, and returns the copy. */
  static Path copy(Path folder, Path copy) {
    Command.of("cp", "-a", folder, copy).run().expect(0);
    return copy;
  }

  /** Our bundles on the update site, without their sources. */
  static List<Path> bundles() throws IOException {
    return files(SITE.resolve("plugins"), "org.taktline.*.jar").stream()
        .filter(jar -> !jar.getFileName().toString().contains(".source_"))
        .toList();
  }

  static List<Path> files(Path folder, String glob) throws IOException {
    var matcher = folder.getFileSystem().getPathMatcher("glob:" + glob);
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> matcher.matches(file.getFileName())).sorted().toList();
    }
  }

  static Path file(Path folder, String glob) throws IOException {
    List<Path> files = files(folder, glob);
    assertThat(files).as("%s in %s", glob, folder).hasSize(1);
    return files.get(0);
  }
}
