package org.taktline.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taktline.io.support.Json;

class CheckTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Run.write(folder, "t.csv", "task,SMV\\A,6\\B,6\\C,4\\D,4");
    Run.write(folder, "arcs.csv", "from,to\\A,B\\B,C\\C,D");
  }

  private Run run(String command) {
    return Run.of(folder, command);
  }

  @Test
  void saysInOneLineWhatSolveSaysBeforeItStarts() {
    Run check = run("check ~/t.csv --in-order");
    assertThat(check.status()).isZero();
    assertThat(check.err()).isEmpty();
    assertThat(check.out().strip())
        .endsWith(
            "t.csv: 4 tasks, 3 precedences, total time 20 min; task in column A, time in column B \"SMV\"; each task follows the one above");
    assertThat(run("solve ~/t.csv --in-order --cycle 10").err()).isEqualTo(check.out());
  }

  @Test
  void givesTheTimeOfEachProduct() throws IOException {
    Run.write(folder, "mix.csv", "task,time:X,time:Y\\A,6,5\\B,1,0.5");
    assertThat(run("check ~/mix.csv").out()).contains("total time 7 for X and 5.5 for Y (no unit)");
  }

  @Test
  void failsOnALoop() throws IOException {
    Run.write(folder, "back.csv", "from,to\\D,A");
    Run run = run("check ~/t.csv --in-order --arcs ~/back.csv");
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("t.csv", "loop");
  }

  @ParameterizedTest
  @CsvSource({"--seed 0,2,true", "--in-order,3,false", "--arcs ~/arcs.csv,3,false"})
  void warnsUnlessThereArePrecedences(String option, String stations, boolean warns)
      throws IOException {
    Run run = run("solve ~/t.csv --cycle 10 --json " + option);
    assertThat(run.out().lines()).hasSize(1);
    assertThat(Json.readFlat(run.out().getBytes(UTF_8))).containsEntry("objective", stations);
    assertThat(run.err().matches("(?s).*warning: .*no precedences.*--in-order.*--arcs.*"))
        .isEqualTo(warns);
  }

  @Test
  void aBatchHasBothAsColumnsAndResumesIfTheArcsChange() throws IOException {
    Run.write(
        folder,
        "jobs.csv",
        "name,file,arcs,in-order\\arcs,t.csv,arcs.csv,\\rows,t.csv,,yes\\free,t.csv,,no");
    String batch = "batch ~/jobs.csv --out ~/out --cycle 10 --resume";
    assertThat(run(batch).status()).isZero();
    assertThat(folder.resolve("out/arcs.json")).content().contains("\"objective\":3");
    assertThat(folder.resolve("out/rows.json")).content().contains("\"objective\":3");
    assertThat(folder.resolve("out/free.json")).content().contains("\"objective\":2");
    Run.write(folder, "arcs.csv", "from,to\\A,C");
    assertThat(run(batch).status()).isZero();
    assertThat(folder.resolve("out/arcs.json")).content().contains("\"objective\":2");
  }

  @Test
  void readsBackTheGraphThatItWrites() throws IOException {
    Run.write(
        folder,
        "named.csv",
        "task,name,time,pred\\t2,Fit & seal,6,\\t1,Route,6,t2\\x y,Close,4,t1");
    Run.write(folder, "bare.csv", "task,time\\t2,6\\t1,6\\x y,4");
    run("convert ~/named.csv -o ~/g.dot");
    assertThat(run("convert ~/bare.csv --arcs ~/g.dot -o ~/back.csv").status()).isZero();
    assertThat(folder.resolve("back.csv"))
        .hasContent("task,time,predecessors\nt2,6,\nt1,6,t2\nx y,4,t1");
  }
}
