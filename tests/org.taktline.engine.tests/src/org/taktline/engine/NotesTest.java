package org.taktline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taktline.engine.Fixtures.THREE;
import static org.taktline.engine.Fixtures.goal;
import static org.taktline.engine.Fixtures.line;
import static org.taktline.engine.Fixtures.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taktline.model.balance.Balance;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Station;
import org.taktline.model.line.Walk;

/** Nothing is ignored in silence, and no sentence claims more than is known. */
class NotesTest {
  private static Line withRobot(Line line, int number) {
    Station robot = LineFactory.eINSTANCE.createStation();
    robot.setNumber(number);
    robot.setRobot(true);
    line.getStations().add(robot);
    return line;
  }

  private static void addWalk(Line line, int from, int to, int time) {
    Walk walk = LineFactory.eINSTANCE.createWalk();
    walk.setFrom(from);
    walk.setTo(to);
    walk.setTime(BigDecimal.valueOf(time));
    line.getWalks().add(walk);
  }

  @Test
  void namesALabelThatOnlyOneTaskHas() throws Exception {
    Line line = line("task,time,together,apart\na,1,glue,dust\nb,1,gleu,dust\n");
    assertThat(solve(line, "cycleTime=5").getNotes())
        .containsExactly(
            "these together labels bind no tasks, as only one task has each: glue, gleu");
  }

  @Test
  void namesARobotBeyondTheLastStation() throws Exception {
    assertThat(solve(withRobot(line(THREE), 3), "minStations=2").getNotes())
        .singleElement()
        .asString()
        .endsWith("the line ends before them: 3");
    assertThat(solve(withRobot(line(THREE), 3), "minStations=3").getNotes()).isEmpty();
  }

  @Test
  void saysThatOwnPartsComeBeforeMadeOnes() throws Exception {
    assertThat(solve(line("task,time,parts\na,8,6 2\nb,1,\n"), "cycleTime=9 divide=2").getNotes())
        .singleElement()
        .asString()
        .contains("parts of their own");
  }

  @Test
  void saysThatPairsIgnoreTheWayBack() throws Exception {
    Line line = line(THREE);
    addWalk(line, 1, 2, 1);
    addWalk(line, 2, 1, 3);
    assertThat(solve(line, "minStations=2 minOperators=2").getNotes())
        .singleElement()
        .asString()
        .contains("counts each pair once");
    assertThat(solve(line, "minStations=2 minOperators=2 walkRule=tour").getNotes()).isEmpty();
  }

  @Test
  void saysWhenARoundTripIsTooLongToBeTheShortest() throws Exception {
    List<Assignment> rows =
        IntStream.rangeClosed(1, 19).mapToObj(k -> new Assignment("t" + k, k, 0, 0, 1)).toList();
    Line line =
        line(
            rows.stream()
                .map(row -> row.task() + ",1\n")
                .collect(Collectors.joining("", "task,time\n", "")));
    for (int to = 2; to <= rows.size(); to++) {
      for (int from = 1; from < to; from++) {
        addWalk(line, from, to, to - from);
      }
    }
    Balance balance = Balancer.evaluate(line, goal("walkRule=tour"), rows);
    assertThat(balance.getNotes()).singleElement().asString().contains("in line order");

    balance.getStations().subList(0, 9).forEach(station -> station.setOperator(2));
    Balancer.reassess(balance);
    assertThat(balance.getNotes()).isEmpty();
  }

  @Test
  void countsAnOperatorOnceWhoIsNamedInOnlyOneRowOfAStation() throws Exception {
    List<Assignment> rows =
        List.of(
            new Assignment("a", 1, 0, 0, 1),
            new Assignment("b", 1),
            new Assignment("c", 2, 0, 0, 1));
    Balance balance = Balancer.evaluate(line(THREE), goal("seed=0"), rows);
    assertThat(Verdict.of(balance))
        .hasToString("Cycle time 13.5 with 1 operator; no balance is faster");
  }

  @Test
  void aRobotStationHasNoOperatorToCount() throws Exception {
    Line line = withRobot(line("task,time,robot\na,3,\nb,2,yes\n"), 2);
    List<Assignment> rows =
        List.of(new Assignment("a", 1, 0, 0, 1), new Assignment("b", 2, 0, 0, 2));
    Balance balance = Balancer.evaluate(line, goal("seed=0"), rows);
    assertThat(balance.getGoal().getMinOperators()).isEqualTo(1);
    assertThat(balance.getNotes())
        .singleElement()
        .asString()
        .contains("operators at robot stations");
  }

  @Test
  void refusesStopsThatAreLongerThanTheShift() throws Exception {
    Line line = line(THREE);
    line.getStops().add(BigDecimal.valueOf(600));
    assertThatThrownBy(() -> solve(line, "minStations=2 shift=480"))
        .hasMessageContaining("take longer than the shift");
  }

  @Test
  void roundingNeitherRaisesTheBoundNorClosesTheGap() throws Exception {
    Line line = line("task,time,current\na,100.0009,1\nb,0.0011,1\nc,0.0001,2\n");
    assertThat(Verdict.of(Balancer.evaluateCurrent(line, goal("minStations=2"))).proof())
        .isEqualTo("no balance is faster than 100 (gap under 0.01 %)");
  }
}
