package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the bundles on the update site to the rules, and the rules to planted faults. */
class ArchitectureTest {
  private static final List<Bundle> BUNDLES = new ArrayList<>();
  private static final Architecture RULES = new Architecture(BUNDLES);

  @BeforeAll
  static void readTheSite() throws Exception {
    for (Path jar : Build.bundles()) {
      BUNDLES.add(Bundle.read(jar));
    }
    assertThat(BUNDLES).extracting(Bundle::name).contains("org.taktline.core", "org.taktline.ui");
  }

  @TestFactory
  Stream<DynamicTest> everyBundleKeepsTheRules() {
    return DynamicTest.stream(
        BUNDLES.stream(),
        Bundle::name,
        bundle -> assertThat(RULES.breaches(bundle)).as(bundle.name()).isEmpty());
  }

  @Test
  void everyBundleWithCodeHasItsSourcesOnTheSite() throws Exception {
    for (Bundle bundle : BUNDLES) {
      if (!bundle.uses().isEmpty()) {
        assertThat(Build.files(Build.SITE.resolve("plugins"), bundle.name() + ".source_*.jar"))
            .as(bundle.name())
            .hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          org.taktline.plant        | org.eclipse.swt.graphics.RGB         | is headless, but depends on org.eclipse.swt.graphics
          org.taktline.plant        | java.awt.Color                       | is headless, but depends on java.awt
          org.taktline.solver.plant | org.eclipse.emf.ecore.EObject        | is a solver, but depends on org.eclipse.emf.ecore
          org.taktline.solver.plant | org.taktline.model.line.Line         | is a solver, but depends on org.taktline.model.line
          org.taktline.plant        | org.taktline.core.internal.Incumbent | uses org.taktline.core.internal, which is not meant for it
          org.taktline.plant        | org.taktline.io.support.Words        | uses org.taktline.io.support, which is not meant for it
          """)
  void findsAFaultPlantedInAClass(String name, String type, String breach, @TempDir Path folder)
      throws Exception {
    Path jar =
        PluginJar.named(folder, name, "")
            .source("Plant", "package plant; class Plant { " + type + " field; }")
            .buildInto(folder);

    assertThat(RULES.breaches(Bundle.read(jar))).containsExactly(breach);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          org.taktline.plant        | Require-Bundle: org.taktline.ui.canvas   | is headless, but depends on org.taktline.ui.canvas
          org.taktline.solver.plant | Require-Bundle: org.taktline.engine      | is a solver, but depends on org.taktline.engine
          org.taktline.plant        | Export-Package: plant                    | exports plant, which is internal or has no version
          org.taktline.plant        | Export-Package: plant.internal;version=1 | exports plant.internal, which is internal or has no version
          """)
  void findsAFaultPlantedInAManifest(
      String name, String header, String breach, @TempDir Path folder) throws Exception {
    Path jar = PluginJar.named(folder, name, header).buildInto(folder);

    assertThat(RULES.breaches(Bundle.read(jar))).containsExactly(breach);
  }
}
