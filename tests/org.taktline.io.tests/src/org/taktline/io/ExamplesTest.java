package org.taktline.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taktline.model.Fingerprint;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;

class ExamplesTest {
  private static final Path EXAMPLES = Path.of("../../examples");

  @Test
  void readsThePlannersSheet() throws InputException {
    Reading reading = Readers.read(EXAMPLES.resolve("spreadsheets/ventilador.csv"));
    assertThat(Samples.brief(reading))
        .isEqualTo(
            "1=0.15 2=0.4<1 3=0.65<2 4=0.3<2 5=0.55<3,4 6=0.35<3 7=0.2<6 8=0.45<7 9=0.5<5,6,7,8 10=0.6<9");
    assertThat(reading.line().getTasks().get(6).getName()).isEqualTo("Encaixar hélice");
  }

  @Test
  void resavingChangesNoExample() throws IOException, InputException {
    List<Path> files;
    try (Stream<Path> all = Files.list(EXAMPLES)) {
      files = all.filter(file -> file.toString().endsWith(".line")).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      Line line = Readers.read(file).line();
      Line back = Samples.read("t.xlsx", Samples.written(line, "t.xlsx")).line();
      assertThat(Samples.written(back, "t.line"))
          .as(file.toString())
          .asString(UTF_8)
          .isEqualTo(new String(Samples.written(line, "t.line"), UTF_8));
    }
  }

  @Test
  void commonResavingsOfATableGiveTheSameLine() throws IOException, InputException {
    String text = Files.readString(EXAMPLES.resolve("bicycle.csv"));
    String clean = Fingerprint.of(Samples.read("t.csv", text).line());
    for (byte[] saved :
        List.of(
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
            text.replace(',', ';').getBytes(UTF_8),
            text.replaceAll("[^,\r\n]+", "\"$0\"").getBytes(UTF_8),
            Samples.workbook(book -> Samples.sheet(book, "Sheet1", text.replace('\n', '\\'))))) {
      assertThat(Fingerprint.of(Samples.read("t.csv", saved).line())).isEqualTo(clean);
    }
  }
}
