package org.taktline.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taktline.io.Samples.brief;
import static org.taktline.io.Samples.csv;
import static org.taktline.io.Samples.read;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.model.line.Task;

/** How bytes become cells: code pages, separators, and the formats that are only named. */
class TextFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "task time predecessors\\1 6 -\\2 2.5 1\\3 5 1 2",
        "task time predecessors\\1 6\\2 2.5 1\\3 5 1,2",
        "task time predecessors\\1 6\\2 2.5 1\\3 5 1;2",
        "task time (s) predecessors\\1 6,0 -\\2 2,5 1\\3 5,0 1, 2",
        "Line 4\\\\task name time predecessors\\1 \"Fit frame\" 6\\2 Wire 2.5 1\\3 Close 5 1 2",
        "task  name       predecessors  time\\----  ----  ----  ----\\1     Fit frame                   6\\2     Cut panel  1              2.5\\3     Close      1 2              5",
        "Task ID  Task time  Immediate predecessors\\1  6\\2  2.5  1\\3  5  1 2",
        "task time predecessors\\   1    6\\   2  2.5 1\\   3    5 1 2",
        "task time immediate predecessors\\1 6 -\\2 2.5 1\\3 5 1 2",
        "task time preceded by\\1 6\\2 2.5 1\\3 5 1 2\\Total 13.5",
        "1 6 0\\2 2.5 1\\3 5 1 2",
        "1 6\\2 2.5 1\\3 5 1 2",
        "1   6\\2   2.5   1\\3   5     1 2"
      })
  void readsCellsThatBlanksSeparate(String rows) throws Exception {
    Reading reading = csv(rows);
    assertThat(brief(reading)).isEqualTo("1=6 2=2.5<1 3=5<1,2");
    assertThat(reading.warnings()).anyMatch(warning -> warning.contains("separated by blanks"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Op 1,6\\Op 2,4,Op 1",
        "Line four\\task,time,after\\Op 1,6\\Op 2,4,Op 1",
        "Op 1\t6\\Op 2\t4\tOp 1"
      })
  void aBlankInAnIdSeparatesNothing(String rows) throws Exception {
    assertThat(brief(csv(rows))).isEqualTo("Op 1=6 Op 2=4<Op 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 6 2 ;\\2 6 3 ; 1\\3 4 ; 2 | both by blanks and by semicolons",
        "1 6 2;0\\2 6 3;1\\3 4 0;2 | both by blanks and by semicolons",
        "Task number Time Predecessors\\1 6 0\\2 4 1 | more words than any line below"
      })
  void refusesHalfAReading(String rows, String message) {
    assertThatThrownBy(() -> csv(rows)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "GBK,安装车架,连接线束",
    "GBK,检查,包装时间",
    "x-windows-950,安裝車架,連接線束",
    "x-windows-949,프레임 장착,배선 연결",
    "windows-31j,組立,検査",
    "windows-31j,フレームの取付,配線",
    "windows-1251,Установка рамы,Проверка",
    "windows-1254,Çerçeve takılması,Kapağı sıkıştır",
    "windows-1250,Montaż koła,Złącze",
    "windows-1250,Upevnění rámu,Přišroubovat",
    "windows-1252,Più unità,Qualità",
    "windows-1252,Fixação,Inspeção 90°",
    "IBM850,Gehäuse,Tür prüfen"
  })
  void guessesTheCodePage(String page, String first, String second) throws Exception {
    String text = "task,name,time,predecessors\na," + first + ",6,\nb," + second + ",4,a\n";
    Reading reading = read("t.csv", text.getBytes(Charset.forName(page)));
    assertThat(reading.line().getTasks()).extracting(Task::getName).containsExactly(first, second);
    assertThat(reading.warnings()).anyMatch(warning -> warning.contains(page));
  }

  @ParameterizedTest
  @CsvSource({
    "'#N/A',ERROR",
    "'#WERT!',ERROR",
    "'#¡DIV/0!',ERROR",
    "Err:502,ERROR",
    "'#1',TEXT",
    "'#A',TEXT"
  })
  void anErrorValueIsOneInTextToo(String text, Cell.Kind kind) throws Exception {
    Grid grid = Grid.read(Samples.source("t.csv", "a," + text, ReadOptions.DEFAULT)).get(0);
    assertThat(grid.rows().get(0).cell(1).kind()).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"tasks": [1, 2]}                          | JSON
      [{"id": 1, "time": 6}]                     | JSON
      %PDF-1.7                                   | a PDF document
      <html><table><tr><td>1                     | an HTML page
      <?xml version="1.0"?><tasks/>              | XML
      digraph line { a -> b }                    | a Graphviz graph
      tasks:~  - id: 1~    time: 6               | YAML
      {\\rtf1                                    | an RTF document
      GIF89a                                     | a picture
      """)
  void namesAFormatThatItDoesNotRead(String content, String name) {
    assertThatThrownBy(() -> read("t.csv", content.replace('~', '\n').getBytes(ISO_8859_1)))
        .hasMessageStartingWith("t.csv: this is " + name + ", which is not read; ");
  }

  @ParameterizedTest
  @CsvSource({
    "word/document.xml,a Word document",
    "xl/workbook.bin,a binary workbook",
    "line.csv,a ZIP archive"
  })
  void namesAnArchiveThatIsNoWorkbook(String part, String name) throws Exception {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(content)) {
      zip.putNextEntry(new ZipEntry(part));
    }
    assertThatThrownBy(() -> read("t.xlsx", content.toByteArray()))
        .hasMessageContaining("this is " + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[Line 4]", "{draft}", "<draft>", "Graph of line 4", "Notes:"})
  void aTitleIsNoOtherFormat(String title) throws Exception {
    assertThat(brief(csv(title + "\\task,time,predecessors\\a,6\\b,4,a"))).isEqualTo("a=6 b=4<a");
  }
}
