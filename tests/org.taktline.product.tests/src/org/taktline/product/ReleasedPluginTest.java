package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that were compiled against the last release run in this build. */
class ReleasedPluginTest {
  @TempDir static Path folder;
  private static Product product;

  @BeforeAll
  static void dropIn() throws Exception {
    product = Product.copyInto(folder);
    Files.copy(Baseline.RELEASED.examplePlugin(), product.dropins().resolve("example.jar"));
  }

  @Test
  void theExampleStillReadsAndSolves() {
    Command.Result solved =
        product.run(
            "solve", "plugin/desk-lamp.routing", "--cycle", "55", "--solver", "comsoal", "--json");

    assertThat(solved.expect(0).json()).contains("\"objective\":3,", "\"solver\":\"comsoal\"");
  }
}
