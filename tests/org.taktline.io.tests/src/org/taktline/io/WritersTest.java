package org.taktline.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taktline.io.support.Inputs;
import org.taktline.io.support.OutputFile;
import org.taktline.model.Fingerprint;
import org.taktline.model.line.Line;

class WritersTest {
  @TempDir Path folder;

  @Test
  void formulasStayText() throws Exception {
    Line line = Samples.csv("task,name,time\\=1+1,@SUM(A1),1\\b,''+x,2").line();
    byte[] csv = Samples.written(line, "t.csv");
    assertThat(new String(csv, UTF_8)).contains("'=1+1,'@SUM(A1),1");
    assertThat(Fingerprint.of(Samples.read("t.csv", csv).line())).isEqualTo(Fingerprint.of(line));
    List<String> sheets = new ArrayList<>();
    Samples.repack(
        Samples.written(line, "t.xlsx"), "sheet1.xml", xml -> sheets.add(xml) ? xml : xml);
    assertThat(sheets).singleElement().asString().contains("t=\"s\"").doesNotContain("<f>");
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws Exception {
    Path file = Files.writeString(folder.resolve("t.alb"), "precious");
    Line looped = Samples.csv("task,time,predecessors\\a,1,b\\b,1,a").line();
    assertThatThrownBy(() -> Writers.write(Export.of(looped), file))
        .hasMessageContainingAll("t.alb", "loop");
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    file,
                    Inputs.of(List.of()),
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space left");
    assertThat(file).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactly("t.alb");
  }

  @Test
  void aLineWithATextThatNoCellHoldsIsRefused() throws Exception {
    Line line = Samples.csv("task,name,time\\a," + "x".repeat(32_767) + ",1").line();
    assertThat(
            Samples.read("t.xlsx", Samples.written(line, "t.xlsx"))
                .line()
                .getTasks()
                .get(0)
                .getName())
        .hasSize(32_767);
    line.getTasks().get(0).setName("x".repeat(32_768));
    assertThatThrownBy(() -> Samples.written(line, "t.xlsx"))
        .hasMessageContainingAll("cell B2 has 32,768 characters", ".line");
  }

  @Test
  void albNumbersTasksInPrecedenceOrderAndSaysWhatIsLost() throws Exception {
    Path file = folder.resolve("new/t.alb");
    List<String> warnings =
        Writers.write(
            Export.of(Samples.csv("task,time,predecessors,station\\b,2.5,a,2\\a,6").line()), file);
    assertThat(Samples.brief(Readers.read(file))).isEqualTo("1=6 2=2.5<1");
    assertThat(String.join("\n", warnings)).contains("ids are lost", "no place for station");
  }

  @Test
  void explainsAnExtensionThatDoesNotFit() {
    assertThatThrownBy(() -> Writers.formatOf(Path.of("t.json"), false))
        .hasMessageContaining("holds a balance");
    assertThatThrownBy(() -> Writers.formatOf(Path.of("t.doc"), true))
        .hasMessageContainingAll(".balance", ".xlsx");
  }
}
