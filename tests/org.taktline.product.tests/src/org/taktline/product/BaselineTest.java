package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds this build to what the last release has promised. */
class BaselineTest {
  @Test
  void nothingThatWasReleasedIsRemovedOrChanged(@TempDir Path folder) throws Exception {
    Product product = new Product(Build.PRODUCT, folder.resolve("cache"));
    Baseline.NEXT.write(Build.bundles(), CommandFacts.of(product, folder.resolve("out")));
    List<Path> libraries = Build.files(Build.SITE.resolve("plugins"), "*.jar");

    assertThat(Baseline.RELEASED.breaksIn(Baseline.NEXT, libraries))
        .as("breaks of the released API; see docs/building.md")
        .isEmpty();
  }

  /** A baseline that lacks a kind of fact would let every change of that kind pass. */
  @Test
  void theBaselineHasEveryKindOfFact() throws Exception {
    assertThat(Baseline.RELEASED.facts())
        .contains(
            "bundle org.taktline.testkit exports org.taktline.testkit",
            "command workbench",
            "constant org.taktline.model.line.LinePackage.GOAL__CYCLE_TIME = 1",
            "enum org.taktline.core.problem.Feature.PINS is at 0",
            "json classic /stations/*/tasks/*/id string",
            "json sweep /*/operators number",
            "model balance.Status may be optimal",
            "option batch --takt takes a value",
            "option solve --smooth is a flag",
            "option solve --walk-rule may be tour",
            "point org.taktline.core.solvers <solver> requires [class, id, name]",
            "reader of .alb",
            "record org.taktline.core.Capabilities(objectives, features)",
            "solver worker-bl2",
            "summary status");
  }
}
