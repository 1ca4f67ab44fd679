package org.taktline.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taktline.cli.internal.Exit;
import org.taktline.cli.internal.Interruption;
import org.taktline.cli.internal.Run;
import org.taktline.cli.internal.Terminal;
import org.taktline.model.InputException;

class BatchTest {
  private static final String BATCH = "batch ~/jobs.csv --out ~/out --threads 1";

  @TempDir Path folder;

  @BeforeEach
  void writeLines() throws IOException {
    Run.write(folder, "lines/t.csv", "task,time,predecessors\\a,6,\\b,2.5,a\\c,5,a b");
    Run.write(folder, "lines/u.csv", "task,time\\a,6\\b,6");
    jobs(
        "name,file,cycle,stations,smooth,ref_upper\\one,lines/t.csv,10,,yes,-2\\two,lines/t.csv,,2,,=x\\three,lines/u.csv,6,,,");
  }

  private void jobs(String rows) throws IOException {
    Run.write(folder, "jobs.csv", rows);
  }

  private Run run(String command) {
    return Run.of(folder, command);
  }

  private List<String> summary(String column) throws InputException {
    return Summary.read(folder.resolve("out/summary.csv")).stream()
        .map(result -> result.get(column))
        .toList();
  }

  @Test
  void writesEachResultAndTheSummary() throws Exception {
    assertThat(run(BATCH + " --parallel 2 --write balance,xlsx").status()).isZero();
    assertThat(summary("objective")).containsExactly("2", "7.5", "2");
    assertThat(summary("ref_upper")).containsExactly("-2", "=x", "");
    assertThat(folder.resolve("out/one.json")).content().contains("\"smoothness\":22.25");
    assertThat(folder.resolve("out/index.html"))
        .content()
        .contains("3 optimal", "href=\"./two.balance\"", "href=\"./three.xlsx\"");
  }

  @Test
  void badJobsStopNoOthersAndWriteNothingOutside() throws Exception {
    jobs(
        "name,file,cycle\\../escape,lines/t.csv,10\\gone,absent.csv,10\\good,lines/t.csv,10\\GOOD,lines/t.csv,10\\<b>,lines/t.csv,10\\odd,lines/t.csv,x\\index,lines/t.csv,10");
    Run run = run(BATCH + " --write csv --junit ~/out/junit.xml");
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(summary("status"))
        .containsExactly("error", "error", "optimal", "error", "error", "error", "optimal");
    assertThat(run.err())
        .contains("not a plain file name", "absent.csv", "taken by job 3", "--cycle");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("jobs.csv", "lines", "out");
    assertThat(folder.resolve("out/index.html")).content().doesNotContain("<b>");
    var suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("out/junit.xml").toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("errors")).isEqualTo("5");
    assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(7);
  }

  @Test
  void neverReplacesAnInput() throws Exception {
    jobs("name,file,cycle\\t,lines/t.csv,10");
    assertThat(run("batch ~/jobs.csv --out ~/lines --write csv").err())
        .contains("would replace an input");
    assertThat(folder.resolve("lines/t.csv")).content().startsWith("task,time");
  }

  @Test
  void refusesAMisspeltColumn() throws IOException {
    jobs("name,file,cylce\\a,lines/t.csv,10");
    assertThat(run(BATCH).err()).contains("\"cylce\" is not an option");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UTF-16       | Jobs of May~Name;File;Cycle;Time limit;Ref note~a;lines/t.csv;8,5;5;Tür
      windows-1252 | name\tfile\t--cycle\ttimeLimit\tref-note~a\tlines/t.csv\t8.5\t5\tTür
      UTF-8        | name file cycle time_limit REF_note~a lines/t.csv 8.5 5 Tür
      """)
  void readsJobsHoweverTheyAreSaved(String encoding, String rows) throws Exception {
    Files.writeString(
        folder.resolve("jobs.csv"), rows.replace('~', '\n'), Charset.forName(encoding));
    assertThat(run(BATCH).status()).isZero();
    assertThat(List.of(summary("name"), summary("takt"), summary("ref_note")))
        .containsExactly(List.of("a"), List.of("8.5"), List.of("Tür"));
  }

  @Test
  void readsJobsInTheEncodingThatIsGiven() throws Exception {
    Files.writeString(
        folder.resolve("jobs.csv"),
        "name,file,cycle,ref_note\na,lines/t.csv,9,πόρτα",
        Charset.forName("windows-1253"));
    run(BATCH + " --encoding windows-1253");
    assertThat(summary("ref_note")).containsExactly("πόρτα");
  }

  @Test
  void anErrorValueNamesNoJob() throws Exception {
    jobs("name,file,cycle,ref_note\\#REF!,lines/t.csv,9,\\a,lines/t.csv,9,#N/A");
    assertThat(run(BATCH).err()).contains("row 2: name: the cell holds the error #REF!");
    assertThat(summary("status")).containsExactly("error", "optimal");
  }

  @Test
  void resumesOnlyWhatIsNotDoneOrHasChanged() throws Exception {
    run(BATCH);
    assertThat(run(BATCH + " --resume").err()).contains("3 of 3 jobs are done").doesNotContain("[");
    Run.write(folder, "lines/u.csv", "task,time\\a,1");
    Files.delete(folder.resolve("out/one.json"));
    Run.write(folder, "out/.taktline-1f.tmp", "{\"status\":\"opt");
    assertThat(run(BATCH + " --resume").err()).contains("one:", "three:").doesNotContain("two:");
    assertThat(summary("objective")).containsExactly("2", "7.5", "1");
    assertThat(folder.resolve("out/.taktline-1f.tmp")).doesNotExist();
    Run.write(folder, "out/.done/two.json", "{\"status\":\"opt");
    assertThat(run(BATCH + " --resume").err()).contains("2 of 3 jobs are done", "two:");
    assertThat(run(BATCH + " --resume --seed 5").err()).doesNotContain("are done");
  }

  @Test
  void runsAgainWhatAnotherReleaseHasDone() throws Exception {
    run(BATCH);
    Path entry = folder.resolve("out/.done/two.json");
    Files.writeString(
        entry, Files.readString(entry).replaceFirst("(\"release\"\\s*:\\s*\")", "$19"));
    assertThat(run(BATCH + " --resume").err()).contains("2 of 3 jobs are done", "two:");
  }

  @Test
  void anInterruptedBatchRecordsNothingAsDone() throws Exception {
    Interruption interruption = new Interruption();
    interruption.request();
    assertThat(Run.of(folder, BATCH, interruption).status()).isEqualTo(Exit.INTERRUPTED);
    assertThat(run(BATCH + " --resume").err()).doesNotContain("are done");
    assertThat(summary("name")).hasSize(3);
  }

  @Test
  void mergesShardsOnlyWhenAllHaveEnded() throws Exception {
    run("batch ~/jobs.csv --out ~/a --shard 1/2");
    assertThat(run("merge ~/a --out ~/out").err()).contains("shard 2/2 has not ended");
    run("batch ~/jobs.csv --out ~/b --shard 2/2");
    assertThat(run("merge ~/a ~/b --out ~/out").status()).isZero();
    assertThat(summary("outputs"))
        .containsExactly("../a/one.json", "../b/two.json", "../a/three.json");
  }

  @Test
  void shardsMayShareAFolderAndOutnumberTheJobs() throws Exception {
    IntStream.of(4, 2, 3, 1)
        .forEach(shard -> assertThat(run(BATCH + " --shard " + shard + "/4").status()).isZero());
    assertThat(summary("name")).containsExactly("one", "two", "three");
    assertThat(run("merge ~/out").out()).contains("3 optimal");
  }

  @Test
  void failsOnRequest() throws Exception {
    jobs(
        "name,file,cycle,stations,takt\\tight,lines/t.csv,5,,\\slow,lines/t.csv,,2,7\\fine,lines/t.csv,,2,7.5");
    assertThat(run(BATCH).status()).isZero();
    Run run = run(BATCH + " --quiet --fail-on infeasible,takt --junit ~/junit.xml");
    assertThat(run.status()).isEqualTo(Exit.NO_BALANCE);
    assertThat(run.err())
        .contains("tight: no balance exists", "slow: the cycle time 7.5 misses the takt 7")
        .doesNotContain("fine");
    assertThat(folder.resolve("junit.xml")).content().contains("failures=\"2\"");
  }

  @Test
  void takesAFolderOfLines() throws Exception {
    Run.write(folder, "lines/walk.csv", "from,1,2\\1,0,1\\2,1,0");
    Run.write(folder, "lines/arcs.csv", "From,To\\a,b");
    Run.write(folder, "lines/numbered-arcs.csv", "from,to\\1,2\\1,3\\2,4");
    Run.write(folder, "lines/north/t.in2", "2\\6\\2\\-1,-1");
    Run.write(folder, "lines/t.in2", "1\\6\\-1,-1");
    Run run = run("batch ~/lines --out ~/out --cycle 10");
    assertThat(summary("name")).containsExactly("north-t", "t-csv", "t-in2", "u");
    assertThat(run.err()).contains("walk.csv is left out", "arcs.csv is left out");
    assertThat(run.status()).isZero();
  }

  @Test
  void estimatesTheTimeLeftFromTheJobsThatRan() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(err, true, UTF_8);
    long[] now = {0};
    BatchProgress progress =
        new BatchProgress(new Terminal(stream, stream, true, false), false, 100, 89, () -> now[0]);
    now[0] = 60_000_000_000L;
    progress.ended(new Result(Map.of("name", "a", "status", "optimal", "objective", "5")));
    assertThat(err.toString(UTF_8)).contains("[90/100] a: optimal 5; about 10 min left");
  }
}
