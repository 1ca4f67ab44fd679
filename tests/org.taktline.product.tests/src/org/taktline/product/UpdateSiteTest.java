package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the plain Eclipse into which the p2 director has installed the update site. */
class UpdateSiteTest {
  private static final Path PLAIN = Build.ROOT.resolve("tests/plain-eclipse/target");
  private static final Path PLUGINS =
      PLAIN.resolve("products/plain-eclipse/linux/gtk/x86_64/plugins");

  @Test
  void bringsTheEditorsButNotTheApplicationThatHidesEclipsesTools() throws Exception {
    assertThat(Build.files(PLUGINS, "org.taktline.{ui,ui.balance}_*")).hasSize(2);
    assertThat(Build.files(PLUGINS, "org.taktline.workbench_*")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "lpsolve", "cpsat"})
  void theInstalledSuiteSolvesALine(String solver) throws Exception {
    assertThat(Build.files(PLAIN.resolve("repository/plugins"), "org.taktline.*")).isEmpty();
    Command solve =
        Command.of(Path.of(System.getProperty("java.home"), "bin/java"), "-XX:TieredStopAtLevel=1")
            .with("-jar", Build.file(PLUGINS, "org.eclipse.equinox.launcher_*.jar"))
            .with("-application", "org.taktline.cli.application", "-data", "@none")
            .with("solve", "maven-batch/kettle.csv", "--stations", "4", "--json")
            .with("--solver", solver)
            .in(Build.EXAMPLES);

    assertThat(solve.run().expect(0).json())
        .startsWith("{\"status\":\"optimal\",\"objective\":45,");
  }
}
