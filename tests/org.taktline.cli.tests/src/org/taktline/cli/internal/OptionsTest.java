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
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.io.support.Json;

class OptionsTest {
  private static final String TASKS = "\\A,0.6,\\B,0.6,A\\C,0.4,B\\D,0.4,C";

  @TempDir Path folder;

  @BeforeEach
  void writeLines() throws IOException {
    Run.write(folder, "t.csv", "task,time,predecessors" + TASKS);
    Run.write(folder, "min.csv", "task,time (min),predecessors" + TASKS);
  }

  private Run run(String command) {
    return Run.of(folder, command);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t.csv --unit min --shift 8h --demand 480",
        "t.csv --demand 480 --shift 8h --unit min",
        "t.csv --takt 60s --unit minutes",
        "t.csv --takt 1",
        "t.csv --cycle 9 --cycle 1",
        "min.csv --cycle 1,0 --unit Minuten",
        "min.csv --shift 8:00:00 --demand 480"
      })
  void theCycleTimeIsOne(String arguments) throws IOException {
    Run run = run("solve ~/" + arguments + " --json");
    assertThat(Json.readFlat(run.out().getBytes(UTF_8)))
        .containsEntry("takt", "1")
        .containsEntry("objective", "3");
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void theUnitServesTheLinesOwnTimesToo() {
    assertThat(run("convert ~/t.csv --stops 1h,30s --unit min -o ~/t.line").status()).isZero();
    assertThat(folder.resolve("t.line")).content().contains(">60<", ">0.5<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      t.csv --cycle 1min | --cycle: the line has no time unit, so seconds were assumed, and "1min" is 60
      t.csv --cycle 1 --shift 480 --stops 1min | --stops: the line has no time unit
      min.csv --cycle 1 --shift 8:00 | --shift: times such as 1:30 were read as minutes and seconds
      min.csv --cycle 1 --unit s | the file's times are in "min"; --unit calls the same numbers "s"
      min.csv --cycle 0.02 | 0.02 min is far below the times of 0.4 to 0.6 min; is it in the same unit
      t.csv --shift 8 --demand 480 | 0.0166667 is far below
      t.csv --shift 2 --demand 1.200 | --demand: the point in "1.200" was read as a decimal mark
      t.csv --cycle 60 | 60 is far above the total work of 2;
      t.csv --cycle 1 --allowance 1 | was read as 100 %
      t.csv --stations 2 --recourse 2 --cv 1.5 | --cv: "1.5" was read as 150 %; if that is too much
      """)
  void saysWhatIsInDoubt(String arguments, String warning) {
    Run run = run("solve ~/" + arguments);
    assertThat(run.status()).isLessThan(Exit.BAD_INPUT);
    assertThat(run.err()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --cycle 1 --allowance 15 | --allowance: "15" would be 1500 %; write 15% or 0.15
      --cycle 8h --unit beats | cannot be converted to the line's unit "beats"
      --shift 480 --demand 8h | --demand: "8h" is not a number
      --cycle 1 --workers 9h,5 | --workers: "9h" is not a number
      --stations 0 | --stations: the number of stations 0 must be from 1 to 200000
      --stations 4..2 | --stations: a range of stations needs a low end
      """)
  void refusesASlip(String options, String cause) {
    Run run = run("solve ~/t.csv " + options);
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void readsAPercentage() {
    assertThat(run("solve ~/t.csv --stations 1 --allowance 15% --json").out())
        .contains("\"allowanceCycleTime\":2.3,");
  }

  @Test
  void theTaktOfABatchIsNoCycleTime() throws IOException {
    Run.write(folder, "jobs.csv", "name,file,stations\\j,t.csv,2");
    Run run = run("batch ~/jobs.csv --out ~/out --unit min --takt 60s --fail-on takt");
    assertThat(run.status()).isEqualTo(Exit.NO_BALANCE);
    assertThat(folder.resolve("out/j.json")).content().contains("\"objective\":1.2,");
  }

  @Test
  void theHelpHasTheAliasTheDefaultAndThePercentSign() {
    assertThat(run("solve --help").words()).contains("--takt", "Default: 60.", "0.2 or 20%.");
  }
}
