package org.taktline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taktline.engine.Fixtures.goal;
import static org.taktline.engine.Fixtures.loads;
import static org.taktline.engine.Fixtures.solve;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.HeadCount;
import org.taktline.model.balance.Status;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Station;
import org.taktline.model.line.Walk;
import org.taktline.model.line.WorkerLevel;

/** Several features at once, with values worked out by hand. */
class CombinationTest {
  /** Level 1 costs 100, and level 2 costs 60 and takes a quarter longer. */
  private static Line withLevels(String table) throws InputException {
    Line line = Fixtures.line(table);
    for (int cost : new int[] {100, 60}) {
      WorkerLevel level = LineFactory.eINSTANCE.createWorkerLevel();
      level.setCost(BigDecimal.valueOf(cost));
      line.getWorkerLevels().add(level);
    }
    line.setSlowdown(new BigDecimal("1.25"));
    return line;
  }

  /** Three pinned tasks, of which the outer two are a short walk apart. */
  private static Line walking() throws InputException {
    Line line = withLevels("task,time,station,robot\na,4,1,\nb,9,2,yes\nc,3,3,\n");
    for (int[] entry : new int[][] {{1, 2, 5}, {2, 3, 5}, {1, 3, 1}}) {
      Walk walk = LineFactory.eINSTANCE.createWalk();
      walk.setFrom(entry[0]);
      walk.setTo(entry[1]);
      walk.setTime(BigDecimal.valueOf(entry[2]));
      line.getWalks().add(walk);
    }
    return line;
  }

  @Test
  void aPartTakesItsShareOfTheSlowerTimeAndThenItsPenalty() throws InputException {
    Balance balance = solve(withLevels("task,time,parts,penalty\na,12,7 5,1\n"), "cycleTime=10");
    assertThat(loads(balance)).containsExactlyInAnyOrder("9.75", "7.25");
    assertThat(balance.getObjective()).isEqualByComparingTo("120");
    assertThat(balance.isTieBreakProven()).isTrue();
  }

  @Test
  void aPartOfALevelsOwnTimeIsRoundedUpToItsLastDecimal() throws InputException {
    Line line = withLevels("task,time,time@1,time@2,parts,penalty\na,12,INF,13.1,7 5,0\n");
    assertThat(loads(solve(line, "cycleTime=10"))).containsExactlyInAnyOrder("7.7", "5.5");
  }

  @Test
  void anOperatorIsPaidOnceAndSmoothedWithTheWalking() throws InputException {
    Balance balance = solve(walking(), "cycleTime=10 minStations=3 smooth=true");
    assertThat(balance.getStatus()).isEqualTo(Status.OPTIMAL);
    assertThat(balance.getObjective()).isEqualByComparingTo("160");
    assertThat(balance.getHeadCounts()).extracting(HeadCount::getCount).containsExactly(1, 1);
    assertThat(balance.getIndicators().getSmoothness()).isEqualByComparingTo("1.0625");
  }

  @Test
  void aRobotHasNoWorkerAndNoCost() throws InputException {
    Line line = walking();
    Station robot = LineFactory.eINSTANCE.createStation();
    robot.setNumber(2);
    robot.setRobot(true);
    line.getStations().add(robot);
    Balance balance = solve(line, "cycleTime=10 minStations=3");
    assertThat(balance.getObjective()).isEqualByComparingTo("60");
    assertThat(balance.getStations())
        .extracting(Workstation::getWorker)
        .containsExactly(2, null, 2);
  }

  @Test
  void aHandMadeBalanceGetsOneLevelForEachOperator() throws InputException {
    List<Assignment> rows =
        List.of(
            new Assignment("a", 1, 0, 0, 1),
            new Assignment("b", 2),
            new Assignment("c", 3, 0, 0, 1));
    Balance tight = Balancer.evaluate(walking(), goal("cycleTime=9 minStations=3"), rows);
    assertThat(tight.getViolations()).isEmpty();
    assertThat(tight.getStations()).extracting(Workstation::getWorker).containsOnly(1);

    List<Assignment> twoLevels =
        List.of(new Assignment("a", 1, 0, 1, 1), rows.get(1), new Assignment("c", 3, 0, 2, 1));
    assertThat(
            Balancer.evaluate(walking(), goal("cycleTime=10 minStations=3"), twoLevels)
                .getViolations())
        .singleElement()
        .extracting(violation -> violation.getMessage())
        .isEqualTo("operator 1 has one level at station 1, and another at station 3");
  }

  @Test
  void aSweepWithLevelsKeepsItsCycle() throws InputException {
    List<Balance> sweep =
        Balancer.solveAll(
            walking(),
            goal("cycleTime=10 minStations=3 minOperators=1 maxOperators=2"),
            Watcher.NONE);
    assertThat(sweep)
        .extracting(Balance::getStatus)
        .containsExactly(Status.INFEASIBLE, Status.OPTIMAL);
    assertThat(sweep.get(1).getObjective()).isEqualByComparingTo("160");
  }

  @Test
  void aSpecialistSaysThatItTakesNoCombination() throws InputException {
    Line line = withLevels("task,time,parts\na,12,7 5\n");
    assertThatThrownBy(() -> solve(line, "cycleTime=10 solver=workers"))
        .hasMessageContainingAll("task division", "general", "cpsat");
  }

  @Test
  void aChangeByHandThatRoundingHidesIsNotCalledOptimal() throws InputException {
    Line line = Fixtures.line("task,time,station\na,99999,1\nb,99997,2\nc,1,1..2\nd,1,3\n");
    Balance balance = solve(line, "cycleTime=100000 smooth=true smoothPower=10");
    assertThat(loads(balance)).containsExactly("99999", "99998", "1");
    assertThat(balance.getStatus()).isEqualTo(Status.OPTIMAL);

    balance
        .getStations()
        .get(0)
        .getPlacements()
        .add(balance.getStations().get(1).getPlacements().get(1));
    Balancer.reassess(balance);
    assertThat(loads(balance)).containsExactly("100000", "99997", "1");
    assertThat(balance.getStatus()).isEqualTo(Status.FEASIBLE);
  }

  /** With work that is quadratic in the stations, this alone would take most of a minute. */
  @Test
  void twoHundredThousandStationsAreAnnotated() throws InputException {
    Balance balance = solve(Fixtures.line(Fixtures.THREE), "minStations=200000");
    assertThat(balance.getStations()).hasSize(200_000);
    assertThat(balance.getIndicators().getIdleTime()).isEqualByComparingTo("1199986.5");
  }
}
