package org.taktline.launcher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  @TempDir Path home;

  @Test
  void startsTheNamedBundlesAndLeavesOutTheFramework() throws IOException {
    add("plugins", "org.eclipse.osgi_3.jar", "a.b_1.jar", "a_1.jar", "a.linux.x86_64_1.jar");

    assertThat(new Installation(home.toFile()).bundleList(List.of("a")))
        .isEqualTo("a.b_1.jar,a.linux.x86_64_1.jar,a_1.jar@2:start");
  }

  @Test
  void installsOnlyTheJarsOfDropins() throws IOException {
    add("plugins", "a_1.jar");
    add("dropins", "solver.jar", "README.txt");

    assertThat(new Installation(home.toFile()).bundleList(List.of()))
        .isEqualTo("a_1.jar,../dropins/solver.jar");
  }

  private void add(String folder, String... names) throws IOException {
    for (String name : names) {
      Files.createFile(Files.createDirectories(home.resolve(folder)).resolve(name));
    }
  }
}
