package org.taktline.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taktline.io.Samples.brief;
import static org.taktline.io.Samples.csv;
import static org.taktline.io.Samples.read;
import static org.taktline.io.Samples.sheet;
import static org.taktline.io.Samples.workbook;

import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.model.InputException;
import org.taktline.model.Validation;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

class NamesAndScalesTest {
  private static List<String> stations(Line line) {
    return line.getStations().stream()
        .map(station -> station.getNumber() + " " + station.getName())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a,1,,Frame bay\\b,1,a,frame  bay.\\c,1,b,Pump bay | 1 1 2 | 1 Frame bay;2 Pump bay
      a,1,c,Final\\b,1,,Frame\\c,1,b,Pump | 3 1 2 | 1 Frame;2 Pump;3 Final
      a,1,,Frame 1\\b,1,,Pump 1\\c,1,,Frame 1 | 1 2 1 | 1 Frame 1;2 Pump 1
      a,1,,Bay B\\b,1,,Bay A\\c,1,, | 2 1 null | 1 Bay A;2 Bay B
      a,1,,OP100\\b,1,,OP20\\c,1,,OP20 | 2 1 1 | 1 OP20;2 OP100
      a,1,,Station 3\\b,1,,St 1\\c,1,,WS3 | 3 1 3 | ''
      """)
  void numbersStationsThatHaveNames(String rows, String current, String stations)
      throws InputException {
    Line line = csv("task,time,pred,current\\" + rows).line();
    assertThat(line.getTasks().stream().map(task -> String.valueOf(task.getCurrent())))
        .containsExactly(current.split(" "));
    assertThat(String.join(";", stations(line))).isEqualTo(stations);
  }

  @Test
  void pinsGoByTheNamesOfTodaysLine() throws InputException {
    Line line =
        csv("task,time,station,current\\a,1,,Frame\\b,1,Paint; Frame,Pump\\c,1,Paint,Paint").line();
    assertThat(line.getTasks()).extracting(Task::getStations).containsExactly(null, "3 1", "3");
    assertThat(Validation.ofLine(line)).isEmpty();
    Source balance = Samples.source("b.csv", "task,station\nc,Frame\na,paint", ReadOptions.DEFAULT);
    assertThat(Tables.readBalance(balance, line))
        .extracting(station -> station.getPlacements().size())
        .containsExactly(1, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"station,name\\1,Frame\\2,Paint", "station\\Frame\\Paint"})
  void pinsGoByASheetOfStations(String rows) throws Exception {
    Line line =
        read(
                "t.xlsx",
                workbook(
                    book -> {
                      sheet(book, "Tasks", "task,time,station\\a,1,Paint\\b,1");
                      sheet(book, "Stations", rows);
                    }))
            .line();
    assertThat(line.getTasks()).extracting(Task::getStations).containsExactly("2", null);
    assertThat(stations(line)).containsExactly("1 Frame", "2 Paint");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "task,time,station\\a,1,\\b,1,Paint",
        "task,time,current\\a,1,1\\b,1,Paint\\c,1,2"
      })
  void refusesANameThatHasNoPlace(String rows) {
    assertThatThrownBy(() -> csv(rows))
        .hasMessageContainingAll("cell C3", "place of station \"Paint\"");
  }

  @Test
  void warnsIfEveryTaskIsPinned() throws InputException {
    String rows = "Station,Task,Time\\1,a,6\\2,b,6";
    Reading pinned = csv(rows);
    assertThat(pinned.line().getTasks()).extracting(Task::getStations).containsExactly("1", "2");
    assertThat(pinned.warnings())
        .singleElement()
        .asString()
        .contains("pins every task", "--columns current=A");
    assertThat(csv(rows, ReadOptions.DEFAULT.withColumns(List.of("station=A"))).warnings())
        .isEmpty();
    assertThat(csv(rows + "\\,c,1").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Task,Time,Predecessors",
        "Description,Time,Predecessors",
        "Tehtävä,Kesto,Edeltäjät"
      })
  void numbersRepeatedNamesWhereThereAreNoIds(String header) throws InputException {
    Reading reading =
        csv(header + "\\Fit,6,\\Screw,2,Fit\\Mount,4,Screw\\Screw,3,Mount\\Close,1,Screw");
    assertThat(brief(reading))
        .isEqualTo("Fit=6 Screw=2<Fit Mount=4<Screw Screw (2)=3<Mount Close=1<Screw (2)");
    assertThat(reading.warnings())
        .anyMatch(warning -> warning.contains("\"Screw (2)\""))
        .anyMatch(warning -> warning.contains("nearest"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ID,time\\Fit,1\\Fit,2", "task,time\\T1,1\\T1,2"})
  void stillRefusesARepeatedId(String rows) {
    assertThatThrownBy(() -> csv(rows)).hasMessageContaining("is repeated");
  }

  @Test
  void aMergedNameIsOneTaskAndNoRepeat() throws Exception {
    byte[] content =
        workbook(
            book -> {
              Worksheet sheet =
                  sheet(
                      book, "Data", "Task,Time,Predecessors\\Fit,6\\Route,2\\Close,5,Fit\\,,Route");
              sheet.range(3, 0, 4, 0).merge();
              sheet.range(3, 1, 4, 1).merge();
            });
    assertThat(brief(read("t.xlsx", content))).isEqualTo("Fit=6 Route=2 Close=5<Fit,Route");
  }

  @Test
  void reversesAScaleOnWhichHigherMeansHarder() throws InputException {
    String rows = "\\a,1,3\\b,1,1\\c,1,\\d,1,2";
    assertThat(csv("task,time,Difficulty" + rows).line().getTasks())
        .extracting(Task::getSkill)
        .containsExactly(1, 3, null, 2);
    Reading doubtful = csv("task,time,Skill level" + rows);
    assertThat(doubtful.line().getTasks())
        .extracting(Task::getSkill)
        .containsExactly(3, 1, null, 2);
    assertThat(doubtful.warnings()).singleElement().asString().contains("--columns difficulty=C");
    assertThat(
            csv(
                    "task,time,Skill level" + rows,
                    ReadOptions.DEFAULT.withColumns(List.of("difficulty=C")))
                .line()
                .getTasks())
        .extracting(Task::getSkill)
        .containsExactly(1, 3, null, 2);
    assertThat(csv("task,time,Difficulty\\a,1,easy").line().getTasks().get(0).getNotes())
        .hasSize(1);
  }
}
