package org.taktline.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.model.InputException;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Line;

class SideTablesTest {
  @TempDir Path folder;
  private Line line;

  @BeforeEach
  void readLine() throws InputException {
    line = Samples.csv("task,time,current\\a,6,Frame\\b,2,Pump bay").line();
  }

  private Path file(String rows) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), rows.replace('\\', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,1,2\\1,0,0.5\\2,1.5,0",
        "从,１,２\\１,0,０.５\\２,1.5,0",
        "von;Frame;Pump bay\\Frame;;0,5\\Pump bay;1,5;",
        "Walking\\;WS1;WS2\\WS1;-;0,5\\WS2;1,5;"
      })
  void readsWalks(String rows) throws Exception {
    Tables.readWalks(file(rows), ReadOptions.DEFAULT, line);
    assertThat(line.getWalks())
        .extracting(walk -> walk.getFrom() + ">" + walk.getTo() + " " + walk.getTime())
        .containsExactly("1>2 0.5", "2>1 1.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "task,s1,s2\\b,1,3\\a,5.5,7",
        "Tarefa;Nome;s1;s2\\a;Fixar;5,5;7\\b;Fechar;1;3\\Total;;6,5;10"
      })
  void readsScenarios(String rows) throws Exception {
    Tables.readScenarios(file(rows), ReadOptions.DEFAULT, line);
    assertThat(line.getScenarioNames()).containsExactly("s1", "s2");
    assertThat(line.getTasks().get(0).getScenarioTimes())
        .extracting(BigDecimal::doubleValue)
        .containsExactly(5.5, 7.0);
  }

  @Test
  void leavesTheLineAloneIfScenariosAreFaulty() throws Exception {
    Path file = file("task,s1,s2\\a,1,\\z,1,2");
    assertThatThrownBy(() -> Tables.readScenarios(file, ReadOptions.DEFAULT, line))
        .hasMessageContainingAll("cell C2", "no task \"z\"", "no scenario times for task \"b\"");
    assertThat(line.getScenarioNames()).isEmpty();
  }

  @Test
  void readsABalanceWithAnEmptyStation() throws Exception {
    List<Workstation> stations =
        Tables.readBalance(
            Source.of(file("Station;Task;Operator\\3;b;2\\1;a;1"), ReadOptions.DEFAULT), line);
    assertThat(stations).extracting(Workstation::getOperator).containsExactly(1, null, 2);
    assertThat(stations.get(2).getPlacements().get(0).getTask()).isSameAs(line.getTasks().get(1));
  }

  @Test
  void refusesTwoOperatorsAtOneStation() throws Exception {
    Source source = Source.of(file("task,station,operator\\a,1,1\\b,1,2"), ReadOptions.DEFAULT);
    assertThatThrownBy(() -> Tables.readBalance(source, line))
        .hasMessageContainingAll("cell C3", "only one");
  }

  @Test
  void namesASlipInTheHeaderOfWalks() {
    assertThatThrownBy(
            () -> Tables.readWalks(file("from,l,2,3\\1,1,4,5\\2,2,0,6"), ReadOptions.DEFAULT, line))
        .hasMessageContaining("\"l\" is no station number");
  }
}
