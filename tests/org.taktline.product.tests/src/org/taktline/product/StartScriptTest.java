package org.taktline.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built product, as a shell script sees it. */
class StartScriptTest {
  private static Product product;

  @TempDir Path folder;

  @BeforeAll
  static void startThreeAtOnceOnAnEmptyCache(@TempDir Path cache) {
    product = new Product(Build.PRODUCT, cache);
    List<Command.Running> starts =
        List.of(1, 2, 3).stream().map(n -> product.command("solvers").start()).toList();
    for (Command.Running start : starts) {
      try (start) {
        assertThat(start.end().expect(0).out()).contains("search", "hoffmann", "lpsolve", "cpsat");
      }
    }
  }

  @Test
  void printsNothingButWhatItReadAndTheResult() {
    Command.Result result =
        product.run("solve", "maven-batch/kettle.csv", "--cycle", "50", "--json").expect(0);

    assertThat(result.json()).startsWith("{\"status\":\"optimal\",\"objective\":4,").endsWith("}");
    assertThat(result.err().lines())
        .singleElement()
        .asString()
        .startsWith("maven-batch/kettle.csv: ")
        .contains(" tasks, ");
  }

  @Test
  void passesOnTheExitStatus() {
    product.run("solve", "maven-batch/kettle.csv", "--cycle", "50", "--stations", "3").expect(1);
    assertThat(product.run("solve", "missing.csv").expect(2).err()).contains("missing.csv");
  }

  @Test
  void leavesArgumentsAloneThatEclipseWouldTake() {
    assertThat(product.run("solve", "bicycle.csv", "-clean").expect(2).err()).contains("-clean");
  }

  @Test
  void writesEveryKindOfFile() throws Exception {
    List<String> names = List.of("a.balance", "a.html", "a.svg", "a.diagram.svg", "a.xlsx", "a.lp");
    Command solve = product.command("solve", "office-chair.line");
    names.forEach(name -> solve.with("-o", folder.resolve(name)));

    solve.run().expect(0);

    names.forEach(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    product.run("convert", "office-chair.line", "-o", folder.resolve("line.xlsx")).expect(0);
    product
        .run("evaluate", folder.resolve("line.xlsx"), "--balance", folder.resolve("a.balance"))
        .expect(0);
  }

  @Test
  void startsThroughALinkInTheCLocaleOnANameThatIsNotAscii() throws Exception {
    Files.createSymbolicLink(folder.resolve("link"), product.script());
    Files.copy(Build.EXAMPLES.resolve("office-chair.line"), folder.resolve("chair"));

    // The shell spells the name, as this JVM may itself be unable to.
    String script =
        "name=$(printf 'St\\303\\274hle *.line'); mv chair \"$name\"; ./link solve \"$name\"; "
            + "status=$?; rm \"$name\"; exit $status";
    Command.of("sh", "-c", script)
        .env("LC_ALL", "C")
        .env("TAKTLINE_CACHE", product.cache())
        .in(folder)
        .run()
        .expect(0);
  }

  @Test
  void saysThatTheWorkbenchNeedsADisplay() {
    Command workbench = product.command("workbench").without("DISPLAY", "WAYLAND_DISPLAY");

    assertThat(workbench.run().expect(2).err()).contains("needs a display");
  }

  @Test
  void runsTheSharesOfASlurmArray() throws Exception {
    for (int task = 1; task <= 2; task++) {
      slurmTask(task, 1, 2).run().expect(0);
    }
    product.run("merge", folder).expect(0);

    assertThat(Files.readAllLines(folder.resolve("summary.csv")))
        .hasSameSizeAs(Files.readAllLines(Build.EXAMPLES.resolve("batch/jobs.csv")));
    assertThat(slurmTask(2, 2, 2).run().expect(2).err()).contains("--array=1-N");
  }

  private Command slurmTask(int task, int first, int last) {
    return Command.of("sh", "slurm/taktline.sbatch", "batch/jobs.csv", "--out", folder)
        .env("SLURM_ARRAY_TASK_ID", task)
        .env("SLURM_ARRAY_TASK_MIN", first)
        .env("SLURM_ARRAY_TASK_MAX", last)
        .env("SLURM_ARRAY_TASK_COUNT", last - first + 1)
        .env("TAKTLINE", product.script())
        .env("TAKTLINE_CACHE", product.cache())
        .in(Build.EXAMPLES);
  }
}
