package org.taktline.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.model.InputException;
import org.taktline.model.Validation;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

class RobustnessTest {
  private static final int ROUNDS = Integer.getInteger("taktline.fuzz", 300);
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\"",
          "-",
          "..",
          ":",
          "@",
          "[",
          "]",
          "<",
          ">",
          "=",
          "0",
          "99999999999999999999",
          "1e99",
          "1,234",
          "-1,-1",
          "INF",
          "time",
          "task",
          "Total",
          " ",
          "\0",
          "é",
          "1:30",
          "<task times>\n",
          "<end>",
          ".",
          "(min)",
          "note:");

  /** Inserts, deletes, repeats and cuts at random. */
  private static String mutate(String text, Random random) {
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(changed.length() + 1);
      int to = Math.min(changed.length(), from + random.nextInt(12));
      switch (random.nextInt(10)) {
        case 0, 1 -> changed.delete(from, to);
        case 2 -> changed.insert(random.nextInt(changed.length() + 1), changed.substring(from, to));
        case 3 -> changed.setLength(from);
        case 4, 5 -> changed.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
        default -> changed.insert(from, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return changed.toString();
  }

  /** Anything but a line or an input fault that names the file fails the test. */
  private static int readOrRefuse(String name, byte[] content) {
    try {
      Validation.ofLine(Samples.read(name, content).line());
      return 1;
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(name).doesNotContain("\tat ");
      return 0;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.csv", "foreign.csv", "t.in2", "t.alb", "t.albhw", "t.line"})
  void fuzzedTextEndsInALineOrAClearError(String name) throws Exception {
    Line whole = Samples.read("t.xlsx", Samples.wholeLine()).line();
    String sample =
        switch (name) {
          case "foreign.csv" ->
              "Lijn 4\nTaak;Duur;Na\n1;6;-\n2;2,5;1\n3;1:30;1-2\n4;3;[2, 3]\nTotaal;101,5\n\nGemeten in mei";
          case "t.in2" -> "3\n6\n2\n5\n1,2\n1,3\n2,3\n-1,-1\n";
          case "t.alb" ->
              "<number of tasks>\n2\n<cycle time>\n9\n<task times>\n1 6\n2 2\n<precedence relations>\n1,2\n<end>";
          case "t.albhw" ->
              "<type workers>\n2\n<task types>\n1\n2\n<task times>\n6 INF\n2 3\n<worker costs>\n9\n7\n<precedence relations>\n1 2\n<end>";
          default -> new String(Samples.written(whole, name), UTF_8);
        };
    Random random = new Random(1);
    int lines = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] content = mutate(sample, random).getBytes(UTF_8);
      if (round % 10 == 0 && content.length > 0) {
        content[random.nextInt(content.length)] = (byte) random.nextInt(256);
      }
      lines += readOrRefuse(name, content);
    }
    assertThat(lines).isBetween(1, ROUNDS - 1);
  }

  @Test
  void fuzzedWorkbooksEndInALineOrAClearError() throws Exception {
    byte[] sample = Samples.wholeLine();
    Random random = new Random(2);
    Pattern value = Pattern.compile("(?<=<t>|<v>|preserve\">)[^<]*");
    int lines = 0;
    for (int round = 0; round < ROUNDS / 6; round++) {
      String part =
          round % 2 == 0 ? "sharedStrings.xml" : "sheet" + (1 + random.nextInt(9)) + ".xml";
      UnaryOperator<String> cells =
          xml ->
              value
                  .matcher(xml)
                  .replaceAll(
                      cell ->
                          Matcher.quoteReplacement(
                              random.nextInt(25) > 0
                                  ? cell.group()
                                  : mutate(cell.group(), random).replaceAll("[<\0]", "")));
      byte[] content =
          Samples.repack(sample, part, round % 5 == 0 ? xml -> mutate(xml, random) : cells);
      if (round % 7 == 0) {
        content[random.nextInt(content.length)] ^= 0x55;
      }
      lines += readOrRefuse("t.xlsx", content);
    }
    assertThat(lines).isPositive();
  }

  @Test
  void fuzzedSideTablesEndInValuesOrAClearError(@TempDir Path folder) throws Exception {
    Line line = Samples.csv("task,time\\a,6\\b,2").line();
    Random random = new Random(3);
    List<String> samples =
        List.of(
            "from,1,2\n1,0,0.5\n2,1.5,0\n",
            "task,s1,s2\nb,1,3\na,5.5,7\n",
            "task,station,operator,part\na,1,1,\nb,2,1,1\n");
    for (int round = 0; round < ROUNDS; round++) {
      Path file =
          Files.writeString(folder.resolve("t.csv"), mutate(samples.get(round % 3), random));
      try {
        switch (round % 3) {
          case 0 -> Tables.readWalks(file, ReadOptions.DEFAULT, line);
          case 1 -> Tables.readScenarios(file, ReadOptions.DEFAULT, line);
          default -> Tables.readBalance(Source.of(file, ReadOptions.DEFAULT), line);
        }
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith(file.toString());
      }
    }
  }

  @Test
  void readsAHundredThousandTasks() throws InputException {
    String rows =
        IntStream.rangeClosed(1, 100_000)
            .mapToObj(i -> i + ",1.5," + (i - 1))
            .collect(Collectors.joining("\n"));
    List<Task> tasks =
        Samples.read("t.csv", "task,time,predecessors\n" + rows + "\nend,1,1-100000")
            .line()
            .getTasks();
    assertThat(tasks).hasSize(100_001);
    assertThat(tasks.get(100_000).getPredecessors().size()).isEqualTo(100_000);
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    assertThatThrownBy(() -> Samples.csv("task,time\\" + "a,1\\".repeat(220_000)))
        .hasMessageContaining("past the limit of 200,000 tasks");
    assertThatThrownBy(() -> Samples.csv("task,time\\a," + "1".repeat(5 << 20)))
        .hasMessageContaining("line 2 is past the limit of 4 MB");
    assertThatThrownBy(() -> Samples.csv("task,time" + ",".repeat(20_000)))
        .hasMessageContaining("past the limit of 16,384 columns");
  }
}
