package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A faulty plug-in in dropins is named, and takes nothing else down. */
class FaultyPluginTest {
  private static final String SOLVERS =
      """
      package faulty;
      import org.taktline.core.*;
      import org.taktline.core.problem.*;
      public abstract class Solvers implements Solver {
        public Capabilities capabilities() { return Capabilities.classic(); }
        public static class Wrong extends Solvers {
          public void solve(Problem problem, Run run) {
            run.offer(Candidate.of(new int[problem.taskCount()]));
          }
        }
        public static class Hanging extends Solvers {
          public void solve(Problem problem, Run run) {
            new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
          }
        }
      }
      """;
  private static final String EXTENSIONS =
      """
      <plugin><extension point="org.taktline.core.solvers">
        <solver id="wrong" class="faulty.Solvers$Wrong"/>
        <solver id="hanging" class="faulty.Solvers$Hanging"/>
        <solver id="absent" class="faulty.Absent" auto="start"/>
      </extension></plugin>
      """;

  @TempDir static Path folder;
  private static Product product;

  @BeforeAll
  static void dropIn() throws Exception {
    product = Product.copyInto(folder);
    PluginJar.named(folder, "com.example.faulty", "Require-Bundle: org.taktline.core")
        .pluginXml(EXTENSIONS)
        .source("Solvers", SOLVERS)
        .buildInto(product.dropins());
    PluginJar.named(folder, "com.example.needy", "Require-Bundle: com.example.library")
        .buildInto(product.dropins());
    Files.writeString(product.dropins().resolve("torn.jar"), "half a download");
  }

  @Test
  void namesJarsThatDoNotLoadAndSolvesAllTheSame() {
    Command.Result result = product.run("solve", "office-chair.line", "--json").expect(0);

    assertThat(result.json()).startsWith("{\"status\":\"optimal\"");
    assertThat(result.err())
        .containsPattern("com.example.needy.jar.*com.example.library")
        .contains("torn.jar")
        .doesNotContain("\tat ");
  }

  @Test
  void failsOnlyTheJobsOfFaultySolvers() throws Exception {
    Files.copy(Build.EXAMPLES.resolve("office-chair.line"), folder.resolve("chair.line"));
    Path jobs =
        Files.writeString(
            folder.resolve("jobs.csv"),
            """
            name,file,solver,time-limit
            a,chair.line,wrong,
            b,chair.line,hanging,0.1
            c,chair.line,absent,
            d,chair.line,auto,
            """);

    Command.Result result = product.run("batch", jobs, "--out", folder.resolve("out")).expect(3);

    assertThat(Files.readString(folder.resolve("out/summary.csv")))
        .containsPattern("\na,fault,.*wrong.*com.example.faulty")
        .containsPattern("\nb,unknown,.*hanging.*did not stop")
        .containsPattern("\nc,(fault|error),.*absent.*com.example.faulty")
        .contains("\nd,optimal,");
    assertThat(result.err()).doesNotContain("\tat ");
  }
}
