package org.taktline.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.io.Readers;
import org.taktline.io.support.Json;
import org.taktline.model.Fingerprint;
import org.taktline.model.ModelFiles;
import org.taktline.model.balance.Balance;

class CommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeLines() throws IOException {
    Run.write(
        folder,
        "t.csv",
        "task,name,time,predecessors\\a,Fit frame,6,\\b,Route harness,2.5,a\\c,Close cover,5,a b");
    Run.write(folder, "today.csv", "task,time,predecessors,current\\a,6,,1\\b,2.5,a,2\\c,5,a b,3");
    Run.write(folder, "mixed.csv", "task,time:A,time:B,robot\\a,6,12,\\b,4,4,\\c,5,5,yes");
    Run.write(folder, "walk.csv", "from,1,2,3\\1,0,1,1\\2,1,0,1\\3,1,1,0");
  }

  private Run run(String command) {
    return Run.of(folder, command);
  }

  private Map<String, String> json(String command) throws IOException {
    Run run = run(command + " --json");
    assertThat(run.status()).as(run.err()).isLessThan(Exit.BAD_INPUT);
    return Json.readFlat(run.out().getBytes(UTF_8));
  }

  @Test
  void printsTheDocumentedJson() throws IOException {
    assertThat(json("solve ~/t.csv --cycle 10 --smooth"))
        .containsAllEntriesOf(
            Map.of(
                "status",
                "optimal",
                "objective",
                "2",
                "bound",
                "2",
                "cycleTime",
                "7.5",
                "smoothness",
                "22.25"))
        .containsKeys("solver", "seconds");
    assertThat(run("solve ~/t.csv --stations 2 --json").out())
        .contains("\"load\":6,", "\"tasks\":[{\"id\":\"a\"");
  }

  @Test
  void printsBarsTheBoundAndTheMoves() {
    Run run = run("solve ~/today.csv --cycle 10 --smooth");
    assertThat(run.status()).isZero();
    assertThat(run.words())
        .contains(
            "2 stations",
            "bound 2, gap 0.0 %",
            "1 6 4 ############........ a",
            "Efficiency 67.5 % 45.0 %",
            "Moves from today's line",
            "c 3 2");
  }

  @Test
  void exitsWithOneIfNoBalanceExists() throws IOException {
    assertThat(run("solve ~/t.csv --cycle 5").status()).isEqualTo(Exit.NO_BALANCE);
    assertThat(json("solve ~/t.csv --cycle 5"))
        .containsEntry("status", "infeasible")
        .containsKey("reason")
        .doesNotContainKey("objective");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      solve ~/absent.csv --cycle 9 | absent.csv: cannot be read
      solve ~/t.csv | give a cycle time
      solve ~/t.csv --cycle x --stations 2.5 | --stations: "2.5" is not a whole number
      solve ~/t.csv --cycle 1,000 | 1000 or 1.000
      solve ~/t.csv --cylce 9 | --cylce
      solve ~/t.csv --cycle 9 --solver nobody | no solver 'nobody'
      solve ~/t.csv --cycle 9 --goal Night | no goal "Night"
      solve ~/t.csv --cycle 9 -o ~/x.doc | no writer knows
      solve ~/t.csv --cycle 9 -o ~/t.csv | this is an input
      solve ~/t.csv --cycle 9 -o ~/t.csv/x.json | is not a folder
      solve ~/t.csv --cycle 9 --encoding Klingon | --encoding
      solve ~/mixed.csv --cycle 9 --mix A=1,C=2 | no product "C"
      convert ~/t.csv | with -o
      evaluate ~/t.csv | no task has a current station
      balance ~/t.csv | no command "balance"
      """)
  void exitsWithTwoAndNamesTheCause(String command, String cause) {
    Run run = run(command);
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void laysOptionsOverTheStoredGoal() throws IOException {
    assertThat(run("convert ~/t.csv --cycle 10 --shift 75 --goal-name Day -o ~/t.line").status())
        .isZero();
    assertThat(run("convert ~/t.line --stations 3 --goal-name Night -o ~/t.line").status())
        .isZero();
    assertThat(json("solve ~/t.line")).containsEntry("objective", "6");
    assertThat(json("solve ~/t.line --goal Day")).containsEntry("objective", "2");
    assertThat(json("solve ~/t.line --cycle 14")).containsEntry("objective", "1");
    assertThat(run("solve ~/t.line --goal Day --stations 2").words())
        .contains("Cycle time 7.5", "Units a shift 10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx", "balance"})
  void evaluatesWhatItWrote(String extension) throws IOException {
    assertThat(run("solve ~/t.csv --stations 2 -o ~/out/b." + extension).status()).isZero();
    assertThat(json("evaluate ~/t.csv --cycle 8 --balance ~/out/b." + extension))
        .containsEntry("cycleTime", "7.5");
  }

  @Test
  void aSavedBalanceKnowsItsLineAndConverts() throws Exception {
    run("solve ~/t.csv --stations 2 --name Other -o ~/out/b.balance");
    Balance balance = ModelFiles.loadBalance(folder.resolve("out/b.balance"));
    assertThat(balance.getLineFile()).isEqualTo("../t.csv");
    assertThat(balance.getLineFingerprint())
        .isEqualTo(Fingerprint.of(Readers.read(folder.resolve("t.csv")).line()));
    run("convert ~/out/b.balance -o ~/b.csv");
    assertThat(folder.resolve("b.csv"))
        .content()
        .startsWith("task,station,name,time\na,1,Fit frame,6\n");
    assertThat(run("evaluate ~/out/b.balance --cycle 7").status()).isEqualTo(Exit.NO_BALANCE);
  }

  @Test
  void listsBrokenRules() throws IOException {
    Run.write(folder, "b.csv", "task,station\\a,2\\b,1\\c,2");
    Run run = run("evaluate ~/t.csv --cycle 10 --balance ~/b.csv");
    assertThat(run.status()).isEqualTo(Exit.NO_BALANCE);
    assertThat(run.words())
        .contains("breaks 2 rules", "Broken rules:", "2 11 -1 ##################++ !");
  }

  @Test
  void showsProductsAndOperators() throws IOException {
    Run.write(folder, "b.csv", "task,station,operator\\a,1,1\\b,2,1\\c,3,");
    String command =
        "evaluate ~/mixed.csv --balance ~/b.csv --mix A=1,B=1 --walk ~/walk.csv --robot 3 --cycle 15";
    assertThat(run(command).words())
        .contains("3 Robot 5", "1 1, 2 13 1 14 11 17 over the cycle for B", "B 50.0 % 17");
    assertThat(run(command + " --json").out())
        .contains("\"operators\":1,", "\"productTimes\":{\"A\":11,\"B\":17}");
  }

  @Test
  void aSweepGivesAResultForEachCount() {
    String command = "solve ~/t.csv --stations 3 --walk ~/walk.csv --operators 2..3 --cycle 7";
    assertThat(run(command + " --json -o ~/b.balance").out())
        .startsWith("[{")
        .contains("\"operators\":2,", "\"operators\":3,");
    assertThat(folder.resolve("b-3.balance")).exists();
    assertThat(run(command).words()).endsWith("2 7.5 7.5 optimal missed 3 6 6 optimal met ");
  }

  @Test
  void showsWorkersDividedTasksAndRisk() throws IOException {
    assertThat(run("solve ~/t.csv --cycle 10 --workers 100,70 --slowdown 1.2").words())
        .contains("Cost 140", "2 2 140");
    Run.write(folder, "parts.csv", "task,time,parts\\a,12,6 6");
    assertThat(run("solve ~/parts.csv --cycle 8").words())
        .contains("a[1]", "a 1 1 7 1", "Total penalty 2 (proven least)");
    assertThat(run("evaluate ~/today.csv --recourse 2 --cv 0.1 --shift 600").words())
        .contains(
            "Overflow chance", "Cycle time at mean times 6", "Units a shift in the worst case 76");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "today.csv --cycle 10 --shift 600 --allowance 10%",
        "mixed.csv --mix A=1,B=1 --stations 3 --walk ~/walk.csv --operators 2",
        "t.csv --cycle 10 --workers 100,70",
        "t.csv --cycle 5 --divide 2",
        "t.csv --cycle 8 --divide 2 --workers 100,70 --stations 3 --walk ~/walk.csv --smooth",
        "t.csv --stations 2 --recourse 2 --cv 10% --saa 2,5,50"
      })
  void theTextHasEveryCellOfTheReportsTables(String arguments) throws IOException {
    String text = run("solve ~/" + arguments + " -o ~/r.html").words().replace("+/-", "±");
    String html = Files.readString(folder.resolve("r.html"));
    String tables = html.substring(0, html.indexOf("<footer"));
    assertThat(Pattern.compile("<t[dh]\\b[^>]*>([^<–]+)<").matcher(tables).results())
        .hasSizeGreaterThan(20)
        .allSatisfy(cell -> assertThat(text).contains(cell.group(1)));
  }

  @Test
  void showsAllFeaturesOfACombinedGoal() throws IOException {
    Run.write(folder, "all.csv", "task,time,predecessors,parts,skill\\a,12,,6 6,\\b,3,a,,1");
    String command =
        "solve ~/all.csv --cycle 11 --stations 3 --walk ~/walk.csv --workers 100,70 --smooth";
    assertThat(run(command + " -o ~/all.svg -o ~/all.html").words())
        .contains(
            "Operator 1, Level ",
            "Operator 2, Level ",
            "Operators:",
            "Worker levels:",
            "Parts:",
            "Total penalty 2",
            "Smoothness");
    for (String picture : List.of("all.svg", "all.html")) {
      assertThat(folder.resolve(picture))
          .content()
          .contains("Level 2 · S", "Level 1 · S", "Parts of a");
    }
    assertThat(run(command + " --operators 1..2 -o ~/sweep.svg").out())
        .contains("Status of the cost");
    assertThat(folder.resolve("sweep.svg")).content().contains("Cycle at the least cost");
  }

  @Test
  void reportsAnInterruption() {
    Interruption interruption = new Interruption();
    interruption.request();
    Run run = Run.of(folder, "solve ~/t.csv --cycle 10 --json", interruption);
    assertThat(run.err()).contains("best so far");
    assertThat(run.out()).startsWith("{\"status\":");
  }

  @Test
  void helpsAndLists() {
    assertThat(run("solve --help").out())
        .contains(Option.all().stream().map(option -> "--" + option.label()).toList());
    assertThat(run("solvers").out()).contains("auto", "the fewest stations");
    assertThat(run("formats").out()).contains(".albhw", ".balance");
  }

  @Test
  void theManualHasEveryOption() throws IOException {
    assertThat(Files.readString(Path.of("../../docs/command-line.md")))
        .contains(Option.all().stream().map(option -> "`--" + option.label()).toList());
  }
}
