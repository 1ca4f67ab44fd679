package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Batches in Maven builds: our module, which has run by now, and the example POM. */
class BatchBuildTest {
  @Test
  void theModuleLeavesBalancesReportsAndASummary() {
    Path out = Build.ROOT.resolve("releng/org.taktline.batch/target/balances");

    assertThat(out)
        .isDirectoryContaining("glob:**.balance")
        .isDirectoryContaining("glob:**/office-chair.html")
        .isDirectoryContaining("glob:**/summary.csv");
    assertThat(out.resolve("TEST-lines.xml")).content().contains("failures=\"0\"", "<testcase");
  }

  @Test
  void theExampleFailsOnTheLinesThatAreInfeasibleOrMissTheirTakt(@TempDir Path folder)
      throws Exception {
    Path project = Build.copy(Build.EXAMPLES.resolve("maven-batch"), folder.resolve("our lines"));
    Files.writeString(
        project.resolve("jobs.csv"),
        "too-few,kettle.csv,50,3,\ntoo-slow,kettle.csv,,3,50\n",
        StandardOpenOption.APPEND);

    String log = Build.maven(project).with("verify").run().expect(1).out();

    assertThat(log).contains("BUILD FAILURE", "return code=1");
    Path out = project.resolve("target/balances");
    assertThat(out.resolve("kettle-today.balance")).isNotEmptyFile();
    assertThat(out.resolve("TEST-lines.xml"))
        .content()
        .contains("tests=\"4\"", "failures=\"2\"", "errors=\"0\"")
        .containsPattern("name=\"too-few\"[^>]*>\\s*<failure")
        .containsPattern("name=\"too-slow\"[^>]*>\\s*<failure");
  }
}
