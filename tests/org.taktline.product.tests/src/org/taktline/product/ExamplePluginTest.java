package org.taktline.product;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what another team does: builds a plug-in against the update site, and drops it in. */
class ExamplePluginTest {
  private static final String SECOND_VERSION =
      """
      <plugin><extension point="org.taktline.core.solvers">
        <solver id="second-version" class="com.example.Second"/>
      </extension></plugin>
      """;

  @Test
  void buildsPassesTheContractAndRunsInTheProduct(@TempDir Path folder) throws Exception {
    Path project = Build.copy(Build.EXAMPLES.resolve("plugin"), folder.resolve("plugin"));
    assertThat(Build.maven(project).with("clean", "verify").run().expect(0).out())
        .containsPattern("Tests run: [3-9].* in com.example.balancing.ComsoalTest");
    Product product = Product.copyInto(folder);
    assertThat(product.run("solvers").expect(0).out()).doesNotContain("comsoal");

    Path jar = Build.file(project.resolve("com.example.balancing/target"), "*-SNAPSHOT.jar");
    Files.createDirectories(Baseline.NEXT.folder());
    Files.copy(jar, Baseline.NEXT.examplePlugin(), REPLACE_EXISTING);
    Path dropped = Files.copy(jar, product.dropins().resolve(jar.getFileName()));

    assertThat(product.run("solvers").expect(0).out()).contains("comsoal");
    Command.Result solved =
        product.run(
            "solve", "plugin/desk-lamp.routing", "--cycle", "55", "--solver", "comsoal", "--json");
    assertThat(solved.expect(0).json()).contains("\"objective\":3,", "\"solver\":\"comsoal\"");

    PluginJar.named(folder, "com.example.balancing", "Bundle-Version: 2")
        .pluginXml(SECOND_VERSION)
        .buildInto(folder);
    Files.copy(folder.resolve("com.example.balancing.jar"), dropped, REPLACE_EXISTING);

    assertThat(product.run("solvers").expect(0).out())
        .contains("second-version")
        .doesNotContain("comsoal");

    Files.delete(dropped);

    assertThat(product.run("solvers").expect(0).out()).doesNotContain("second-version");
  }
}
