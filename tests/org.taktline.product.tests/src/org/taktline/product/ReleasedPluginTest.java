package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that were compiled against the last release run in this build. */
class ReleasedPluginTest {
  /** Declares every feature, asks to run first in auto, and tells when it is given a problem. */
  private static final String EAGER =
      """
      package eager;
      import org.taktline.core.*;
      import org.taktline.core.problem.*;
      public class Eager implements Solver {
        public Capabilities capabilities() {
          return Capabilities.of(Objective.values()).with(Feature.values());
        }
        public void solve(Problem problem, Run run) {
          run.warn("eager was given " + problem.features());
        }
      }
      """;

  private static final String EXTENSION =
      """
      <plugin><extension point="org.taktline.core.solvers">
        <solver id="eager" name="Eager" class="eager.Eager" auto="start" priority="1000"/>
      </extension></plugin>
      """;

  @TempDir static Path folder;
  private static Product product;

  @BeforeAll
  static void dropIn() throws Exception {
    product = Product.copyInto(folder);
    Files.copy(Baseline.RELEASED.examplePlugin(), product.dropins().resolve("example.jar"));
    PluginJar.named(folder, "com.example.eager", "Require-Bundle: org.taktline.core")
        .pluginXml(EXTENSION)
        .source("Eager", EAGER)
        .buildInto(product.dropins(), List.of(Baseline.RELEASED.api().file()));
  }

  @Test
  void aSolverThatHasNotAskedForCombinationsIsGivenNone() throws Exception {
    Build.copy(Build.PRODUCT_TESTS.resolve("samples/chain.csv"), folder.resolve("t.csv"));
    Build.copy(Build.PRODUCT_TESTS.resolve("samples/walks.csv"), folder.resolve("w.csv"));
    Path jobs =
        Files.writeString(
            folder.resolve("jobs.csv"),
            """
            name,file,solver,smooth,divide,workers,walk,stations
            single-smooth,t.csv,,yes,,,,
            single-levels,t.csv,,,,100 70,,
            combined-1,t.csv,,yes,2,,,
            combined-2,t.csv,,yes,,100 70,,
            combined-3,t.csv,,,2,100 70,,
            combined-4,t.csv,,,,100 70,w.csv,3
            combined-5,t.csv,,yes,2,,w.csv,3
            asked,t.csv,eager,yes,2,,,
            """);
    Path out = folder.resolve("out");

    product.run("batch", jobs, "--out", out, "--cycle", 10).expect(2);

    assertThat(out.resolve("single-smooth.json")).content().contains("eager was given [SMOOTHING]");
    assertThat(out.resolve("single-levels.json")).content().contains("eager was given [WORKERS]");
    assertThat(Build.files(out, "combined-?.json"))
        .hasSize(5)
        .allSatisfy(
            result ->
                assertThat(result).content().contains("\"stations\"").doesNotContain("eager"));
    assertThat(out.resolve("asked.json"))
        .content()
        .contains("cannot take")
        .doesNotContain("was given");
  }

  @Test
  void theExampleStillReadsAndSolves() {
    Command.Result solved =
        product.run(
            "solve", "plugin/desk-lamp.routing", "--cycle", "55", "--solver", "comsoal", "--json");

    assertThat(solved.expect(0).json()).contains("\"objective\":3,", "\"solver\":\"comsoal\"");
  }
}
