package org.taktline.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taktline.io.Samples.brief;
import static org.taktline.io.Samples.read;
import static org.taktline.io.Samples.repack;
import static org.taktline.io.Samples.sheet;
import static org.taktline.io.Samples.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.io.internal.grid.Cell;
import org.taktline.io.internal.grid.Grid;
import org.taktline.model.InputException;

/** What a workbook's formats, formulas, merges and hidden parts make of its cells. */
class WorkbookCellsTest {
  private static final double DAY = 86_400;

  /** One workbook, as LibreOffice saves it in each format. */
  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void readsEveryKindOfWorkbookAlike(String extension) throws Exception {
    byte[] content = Files.readAllBytes(Path.of("data/kept." + extension));
    Reading reading = read("t", content);
    assertThat(brief(reading)).isEqualTo("a=90 b=45<a c=30<b d=15<b");
    assertThat(reading.warnings())
        .contains(
            "t: sheet \"Data\": a merged cell counts in full for each of its rows: C5:C6",
            "t: sheet \"Data\": hidden rows count like any other, so delete those that should not: 4",
            "t: sheet \"Data\": hidden columns count like any other: E");
    Grid data = Grid.read(new Source("t", content, ReadOptions.DEFAULT)).get(1);
    assertThat(data.rows().get(2).cell(5).kind()).isEqualTo(Cell.Kind.ERROR);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xls", "ods"})
  void aDamagedWorkbookEndsInALineOrAClearError(String extension) throws Exception {
    byte[] whole = Files.readAllBytes(Path.of("data/kept." + extension));
    assertThatThrownBy(() -> read("t", Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageContaining("not a readable ." + extension + " workbook");
    Random random = new Random(4);
    for (int round = 0; round < 100; round++) {
      byte[] content = whole.clone();
      content[random.nextInt(content.length)] = (byte) random.nextInt(256);
      try {
        assertThat(read("t", content).line().getTasks()).isNotEmpty();
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("t");
      }
    }
  }

  @Test
  void refusesAnOpenDocumentThatRepeatsWithoutBound() throws Exception {
    byte[] content =
        repack(
            Files.readAllBytes(Path.of("data/kept.ods")),
            "content.xml",
            xml ->
                xml.replaceFirst(
                    "<table:table-row",
                    "<table:table-row table:number-rows-repeated=\"9000\"><table:table-cell table:number-columns-repeated=\"9000\"/></table:table-row>$0"));
    assertThatThrownBy(() -> read("t.ods", content)).hasMessageContaining("past the limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ><f>A2</f><v></v>            | false | UNCOMPUTED | =A2
      ><f>A2</f>                   | false | UNCOMPUTED | =A2
      ><f>A2</f><v>0</v>           | true  | UNCOMPUTED | =A2
      ><f>A2</f><v>0.0</v>         | true  | UNCOMPUTED | =A2
      t="str"><f>A2</f><v></v>     | true  | UNCOMPUTED | =A2
      t="str"><f>A2</f><v></v>     | false | TEXT       | ''
      ><f>A2</f><v>0</v>           | false | NUMBER     | 0
      ><f>A2</f><v>7</v>           | true  | NUMBER     | 7
      t="e"><f>1/0</f><v>#DIV/0!</v> | false | ERROR    | #DIV/0!
      t="e"><v>#N/A</v>            | false | ERROR      | #N/A
      """)
  void tellsAFormulasValueFromAPlaceholder(
      String xml, boolean recalculate, Cell.Kind kind, String text) throws Exception {
    assertThat(firstCell(withB1(xml, recalculate), 1)).isEqualTo(new Cell(text, kind));
  }

  @ParameterizedTest
  @CsvSource({"0,false,no formula has a value", "7,true,asks to be recalculated"})
  void pointsOutValuesThatMayBeOutOfDate(int value, boolean recalculate, String warning)
      throws Exception {
    Source source =
        new Source("t", withB1("><f>A2</f><v>" + value + "</v>", recalculate), ReadOptions.DEFAULT);
    Grid.read(source);
    assertThat(source.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource({
    "27,46086,DATE,46086",
    "31,46086,DATE,46086",
    "36,46086,DATE,46086",
    "50,46086,DATE,46086",
    "56,46086,DATE,46086",
    "58,46086,DATE,46086",
    "32,0.0625,TEXT,1:30:00",
    "33,0.0625,TEXT,1:30:00",
    "56,0.0625,TEXT,1:30:00",
    "20,0.0625,TEXT,1:30",
    "2,0.0625,NUMBER,0.0625"
  })
  void knowsTheBuiltInFormats(int id, double value, Cell.Kind kind, String text) throws Exception {
    byte[] content =
        repack(
            data(
                "",
                sheet -> {
                  sheet.value(0, 0, value);
                  sheet.style(0, 0).format("0.0000").set();
                }),
            "styles.xml",
            xml -> xml.replaceAll("<xf numFmtId=\"1\\d\\d\"", "<xf numFmtId=\"" + id + "\""));
    assertThat(firstCell(content, 0)).isEqualTo(new Cell(text, kind));
  }

  @ParameterizedTest
  @CsvSource({
    "[mm],120,[m],60,a=120 b=60",
    "[ss],75,[h],3600,a=75 b=3600",
    "h:mm,5400,h:mm,2700,a=90 b=45",
    "h:mm,120,h:mm,90,a=120 b=90",
    "h:mm,120,mm:ss,60,a=120 b=60"
  })
  void readsAColumnOfTimesInOneWay(String first, double a, String second, double b, String expected)
      throws Exception {
    byte[] content =
        data(
            "task,time\\a\\b",
            sheet -> {
              time(sheet, 1, 1, first, a);
              time(sheet, 2, 1, second, b);
            });
    assertThat(brief(read("t.xlsx", content))).isEqualTo(expected);
  }

  @Test
  void aWorkbooksOwnCodeOutranksTheBuiltInFormatOfItsNumber() throws Exception {
    byte[] content = data("", sheet -> time(sheet, 0, 0, "0.0000", 6 * DAY));
    content =
        repack(
            content,
            "styles.xml",
            xml -> xml.replaceAll("numFmtId=\"1\\d\\d\"", "numFmtId=\"50\""));
    assertThat(firstCell(content, 0)).isEqualTo(new Cell("6", Cell.Kind.NUMBER));
  }

  @Test
  void readsTheTimesOfNeighbouringColumnsInOneWay() throws Exception {
    byte[] content =
        data(
            "",
            sheet -> {
              time(sheet, 0, 0, "h:mm", 90);
              time(sheet, 0, 1, "h:mm", 120);
              time(sheet, 0, 3, "h:mm", 120);
            });
    assertThat(firstCell(content, 1).text()).isEqualTo("0:02:00");
    assertThat(firstCell(content, 3).text()).isEqualTo("0:02");
  }

  @Test
  void aMergedHeaderLeavesTheRowOfUnitsAlone() throws Exception {
    byte[] content =
        data(
            "task,time,predecessors\\,min\\a,1\\b,2,a\\c,3",
            sheet -> {
              sheet.range(0, 0, 1, 0).merge();
              sheet.range(0, 2, 1, 2).merge();
              sheet.range(3, 2, 9, 2).merge();
            });
    Reading reading = read("t.xlsx", content);
    assertThat(brief(reading)).isEqualTo("a=1 b=2<a c=3<a");
    assertThat(reading.line().getTimeUnit()).isEqualTo("min");
  }

  @Test
  void pointsOutANumberThatIsMergedSideways() throws Exception {
    byte[] content =
        data("task,time:A,time:B\\a,1,2\\b,3", sheet -> sheet.range(2, 1, 2, 2).merge());
    assertThat(read("t.xlsx", content).warnings())
        .anyMatch(warning -> warning.endsWith("first alone: B3:C3"));
  }

  private static byte[] withB1(String cell, boolean recalculate) throws IOException {
    byte[] content =
        repack(
            data("1,2,3", sheet -> {}),
            "sheet1.xml",
            xml -> xml.replaceFirst("<c r=\"B1\".*?</c>", "<c r=\"B1\" " + cell + "</c>"));
    return repack(
        content,
        "/workbook.xml",
        xml ->
            xml.replace(
                "</workbook>", "<calcPr fullCalcOnLoad=\"" + recalculate + "\"/></workbook>"));
  }

  private static byte[] data(String rows, Consumer<Worksheet> more) throws IOException {
    return workbook(book -> more.accept(sheet(book, "Data", rows)));
  }

  private static void time(Worksheet sheet, int row, int column, String format, double seconds) {
    sheet.value(row, column, seconds / DAY);
    sheet.style(row, column).format(format).set();
  }

  private static Cell firstCell(byte[] content, int column) throws InputException {
    return Grid.read(new Source("t", content, ReadOptions.DEFAULT))
        .get(0)
        .rows()
        .get(0)
        .cell(column);
  }
}
