package org.taktline.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.cli.internal.Exit;
import org.taktline.cli.internal.Run;
import org.taktline.model.InputException;
import org.taktline.model.ModelFiles;

/** No command replaces or deletes a file that it reads, or one job the file of another. */
class DataLossTest {
  private static final String TASKS = "task,time,predecessors\\a,6,\\b,2.5,a\\c,5,a b";
  private static final String WALKS = "from,1,2,3\\1,0,1,2\\2,1,0,1\\3,2,1,0";
  private static final String BATCH = "batch ~/jobs.csv --out ~/out --threads 1 --write balance";
  private static final String HEADER = "name,file,stations,operators,walk\\";
  private static final String SWEEP = "cell,t.csv,3,2..3,walk.csv\\";
  private static final String PLAIN = "cell-2,t.csv,1,,\\";

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Run.write(folder, "t.csv", TASKS);
    Run.write(folder, "walk.csv", WALKS);
    Run.write(folder, "days.csv", "task,slow,fast\\a,7,5\\b,3,2\\c,6,4");
    Run.write(folder, "arcs.csv", "from,to\\a,b");
    Run.write(folder, "plan.csv", "task,station\\a,1\\b,2\\c,2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "convert ~/t.xlsx -o ~/t.xlsx",
        "convert ~/t.csv -o ~/t.line -o ~/t.csv",
        "convert ~/t.csv -o ~/new/../t.csv",
        "convert ~/t.csv -o ~/new/../here/t.csv",
        "convert ~/here/t.csv -o ~/t.csv",
        "convert ~/t.csv -o ~/soft.line",
        "convert ~/soft.line -o ~/t.csv",
        "convert ~/t.csv -o ~/hard.csv",
        "convert ~/t.csv --walk ~/walk.csv -o ~/walk.csv",
        "convert ~/t.csv --arcs ~/arcs.csv -o ~/arcs.csv",
        "convert ~/t.balance -o ~/t.csv",
        "solve ~/t.csv --stations 2 --recourse 2 --scenarios ~/days.csv -o ~/days.csv",
        "solve ~/soft.line --stations 2 -o ~/soft.line",
        "solve ~/c-2.balance --stations 3 --operators 2..3 --walk ~/walk.csv -o ~/c.balance",
        "evaluate ~/t.csv --balance ~/plan.csv -o ~/here/plan.csv"
      })
  void anOutputNeverReplacesAnInput(String command) throws IOException {
    run("convert ~/t.csv -o ~/t.xlsx");
    run("solve ~/t.csv --stations 2 -o ~/t.balance");
    Files.createSymbolicLink(folder.resolve("here"), folder);
    Files.createSymbolicLink(folder.resolve("soft.line"), Path.of("t.csv"));
    Files.createLink(folder.resolve("hard.csv"), folder.resolve("t.csv"));
    Run.write(folder, "c-2.balance", TASKS);
    assertRefusedWithNoChange(command);
  }

  @Test
  void aBalanceMayBeUpdatedInPlace() throws InputException {
    run("solve ~/t.csv --stations 2 -o ~/t.balance");
    assertThat(run("solve ~/t.balance --stations 3 -o ~/t.balance").status()).isZero();
    assertThat(ModelFiles.loadBalance(folder.resolve("t.balance")).getStations()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "summary.csv, walk.csv, --out ~",
    "index.html, walk.csv, --out ~/.",
    "t.csv, summary.csv, --out ~/new/..",
    "summary-2-of-2.csv, walk.csv, --out ~ --shard 2/2",
    "summary.csv, walk.csv, --out ~ --shard 2/2",
    "t.csv, walk.csv, --out ~/out --junit ~/t.csv",
    "t.csv, walk.csv, --out ~/out --junit ~/jobs.csv"
  })
  void aBatchsOwnFilesNeverReplaceAnInput(String line, String walk, String options)
      throws IOException {
    Run.write(folder, line, TASKS);
    Run.write(folder, walk, WALKS);
    Run.write(folder, "jobs.csv", HEADER + "one," + line + ",3,2," + walk);
    assertRefusedWithNoChange("batch ~/jobs.csv " + options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary.csv", "index.html"})
  void aMergeReplacesOnlyItsOwnFiles(String line) throws IOException {
    Run.write(folder, line, TASKS);
    Run.write(folder, "jobs.csv", "name,file,cycle\\one," + line + ",10");
    run(BATCH + " --shard 1/1");
    assertRefusedWithNoChange("merge ~/out --out ~");
    assertRefusedWithNoChange("merge ~/out --junit ~/jobs.csv");
    assertThat(run("merge ~/out --junit ~/junit.xml").status()).isZero();
    assertThat(run("merge ~/out --junit ~/junit.xml").status()).isZero();
  }

  @Test
  void aSweepNeverReplacesTheInputOfAnotherJob() throws IOException {
    run("solve ~/t.csv --stations 1 -o ~/out/cell-3.balance");
    String before = Files.readString(folder.resolve("out/cell-3.balance"));
    Run.write(folder, "jobs.csv", HEADER + SWEEP + "other,out/cell-3.balance,,,");
    assertThat(run(BATCH).err()).contains("\"cell-3.balance\" would replace an input");
    assertThat(folder.resolve("out/cell-3.balance")).hasContent(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {SWEEP + PLAIN, PLAIN + SWEEP})
  void aSweepYieldsToTheJobOfTheSameName(String jobs) throws Exception {
    Run.write(folder, "jobs.csv", HEADER + jobs);
    for (String options : List.of("", " --resume", " --parallel 2")) {
      Run run = run(BATCH + options);
      assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err()).contains("\"cell-2.balance\", a file of its sweep, is taken by job");
      assertThat(stationsOfCell2()).isEqualTo(1);
      assertThat(folder.resolve("out/cell-3.balance")).doesNotExist();
    }
  }

  @Test
  void aJobIsNotDoneOnceAnotherHasReplacedItsFile() throws Exception {
    for (String jobs : List.of(PLAIN, SWEEP, PLAIN, SWEEP)) {
      Run.write(folder, "jobs.csv", HEADER + jobs);
      assertThat(run(BATCH + " --resume").err()).doesNotContain("are done");
      assertThat(stationsOfCell2()).isEqualTo(jobs.equals(PLAIN) ? 1 : 3);
    }
    assertThat(run(BATCH + " --resume").err()).contains("1 of 1 jobs are done");
    Run.write(folder, "jobs.csv", HEADER + SWEEP + PLAIN);
    assertThat(run(BATCH + " --resume").err()).contains("is taken by job 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --shard 1/1"})
  void aSecondRunKeepsTheModeOfEachFile(String options) throws IOException {
    Run.write(folder, "jobs.csv", HEADER + PLAIN);
    run(BATCH + options);
    List<Path> files;
    try (Stream<Path> all = Files.list(folder.resolve("out"))) {
      files = all.filter(Files::isRegularFile).toList();
    }
    var mode = PosixFilePermissions.fromString("rw-rw----");
    for (Path file : files) {
      Files.setPosixFilePermissions(file, mode);
    }
    assertThat(run(BATCH + options).status()).isZero();
    assertThat(files)
        .hasSize(options.isEmpty() ? 4 : 5)
        .allSatisfy(file -> assertThat(Files.getPosixFilePermissions(file)).isEqualTo(mode));
  }

  @Test
  void aJobThatFailsLeavesNoEarlierResult() throws IOException {
    Run.write(folder, "jobs.csv", HEADER + PLAIN);
    run(BATCH);
    Run.write(folder, "t.csv", "task,time\\a,soon");
    run(BATCH);
    assertThat(folder.resolve("out/cell-2.json")).content().contains("\"status\":\"error\"");
    assertThat(folder.resolve("out/cell-2.balance")).doesNotExist();
  }

  @Test
  void aResultSaysWhichTextItCutToFitACell() throws Exception {
    Run.write(folder, "t.csv", "task,name,time\\a," + "x".repeat(40_000) + ",1");
    assertThat(run("solve ~/t.csv --cycle 1 -o ~/t.xlsx").err())
        .contains("has 40,000 characters", "its end was cut");
    try (ZipFile workbook = new ZipFile(folder.resolve("t.xlsx").toFile())) {
      assertThat(workbook.getInputStream(workbook.getEntry("xl/sharedStrings.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains(">" + "x".repeat(32_761) + " [cut]<");
    }
  }

  private int stationsOfCell2() throws InputException {
    return ModelFiles.loadBalance(folder.resolve("out/cell-2.balance")).getStations().size();
  }

  private void assertRefusedWithNoChange(String command) throws IOException {
    Map<Path, String> before = contents();
    Run run = run(command);
    assertThat(run.status()).as(run.err()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("this is an input");
    assertThat(contents()).isEqualTo(before);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        contents.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private Run run(String command) {
    return Run.of(folder, command);
  }
}
