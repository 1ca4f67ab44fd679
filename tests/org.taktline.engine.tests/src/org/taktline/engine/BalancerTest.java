package org.taktline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taktline.engine.Fixtures.THREE;
import static org.taktline.engine.Fixtures.goal;
import static org.taktline.engine.Fixtures.line;
import static org.taktline.engine.Fixtures.loads;
import static org.taktline.engine.Fixtures.solve;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.taktline.model.Fingerprint;
import org.taktline.model.InputException;
import org.taktline.model.ModelFiles;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Indicators;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Status;
import org.taktline.model.balance.Violation;
import org.taktline.model.line.Line;

class BalancerTest {
  private static void move(Balance balance, int from, int place, int to) throws InputException {
    balance
        .getStations()
        .get(to)
        .getPlacements()
        .add(balance.getStations().get(from).getPlacements().get(place));
    Balancer.reassess(balance);
  }

  @Test
  void reportsTheIndicators() throws Exception {
    Line line = line(THREE);
    line.getStops()
        .addAll(List.of(BigDecimal.valueOf(10), BigDecimal.valueOf(20), BigDecimal.valueOf(30)));
    Balance balance =
        Balancer.evaluate(
            line,
            goal("cycleTime=10 shift=100 allowance=0.2"),
            List.of(new Assignment("c", 2), new Assignment("b", 1), new Assignment("a", 1)));
    Indicators indicators = balance.getIndicators();
    assertThat(Verdict.of(balance)).hasToString("2 stations; no balance has fewer");
    assertThat(balance.getStations().get(0).getPlacements())
        .extracting(placement -> placement.getTask().getId())
        .containsExactly("a", "b");
    assertThat(
            Fixtures.plain(
                List.of(
                    indicators.getCycleTime(),
                    indicators.getIdleTime(),
                    indicators.getSmoothness(),
                    indicators.getLineTime(),
                    indicators.getAllowanceCycleTime())))
        .containsExactly("8.5", "6.5", "27.25", "15", "10.2");
    assertThat(List.of(indicators.getCapacity(), indicators.getRealCapacity()))
        .containsExactly(10L, 11L);
    assertThat(
            new double[] {
              indicators.getEfficiency(),
              indicators.getAllowanceEfficiency(),
              indicators.getEffectiveness(),
              indicators.getCapability()
            })
        .containsExactly(new double[] {0.675, 0.81, 0.8, 0.5}, within(1e-12));
  }

  @Test
  void aSolveLeavesTheLineAsItWasAndItsResultSurvivesSaving() throws Exception {
    Line line = line(THREE);
    Line before = EcoreUtil.copy(line);
    Balance balance = solve(line, "minStations=2");
    assertThat(EcoreUtil.equals(line, before)).isTrue();
    assertThat(balance.getLineFingerprint()).isEqualTo(Fingerprint.of(line));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    ModelFiles.write(balance, saved);
    assertThat(
            EcoreUtil.equals(
                balance,
                ModelFiles.read(new ByteArrayInputStream(saved.toByteArray()), Balance.class)))
        .isTrue();
  }

  @Test
  void aMoveByHandLosesAndRegainsTheProof() throws Exception {
    Balance balance = solve(line(THREE), "minStations=2");
    assertThat(loads(balance)).containsExactly("6", "7.5");
    move(balance, 1, 0, 0);
    assertThat(Verdict.of(balance))
        .hasToString("Cycle time 8.5 on 2 stations; no balance is faster than 7.5 (gap 11.76 %)");
    move(balance, 0, 0, 1);
    assertThat(balance.getStatus()).isEqualTo(Status.BROKEN);
    assertThat(balance.getViolations())
        .extracting(Violation::getRule)
        .containsExactly("precedence");
    move(balance, 1, 0, 0);
    move(balance, 0, 1, 1);
    assertThat(balance.getStatus()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void solvingAroundPinsClaimsNothingForTheFreeLine() throws Exception {
    Balance balance = solve(line(THREE), "minStations=2");
    move(balance, 1, 0, 0);
    balance.getStations().get(0).getPlacements().get(1).setPinned(true);
    Balance again = Balancer.solveAgain(balance, Watcher.NONE);
    assertThat(loads(again)).containsExactly("8.5", "5");
    assertThat(again.getStatus()).isEqualTo(Status.FEASIBLE);
    assertThat(again.getBound()).isEqualByComparingTo("7.5");
    assertThat(again.getStations().get(0).getPlacements())
        .extracting(Placement::isPinned)
        .containsExactly(false, true);
  }

  @Test
  void aSolveIsComparedWithTodaysLine() throws Exception {
    Line line = line("task,time,predecessors,current\na,6,,1\nb,2.5,a,1\nc,5,b,2\n");
    Balance balance = solve(line, "minStations=2");
    assertThat(balance.getBefore().getCycleTime()).isEqualByComparingTo("8.5");
    assertThat(balance.getMoves())
        .extracting(move -> move.getTask().getId() + move.getFrom() + move.getTo())
        .containsExactly("b12");
    assertThat(Balancer.evaluateCurrent(line, goal("cycleTime=8")).getViolations())
        .extracting(Violation::getMessage)
        .containsExactly("station 1 takes 8.5, which is more than the cycle time of 8");
  }

  @Test
  void anInfeasibleLineNamesTheRestrictionsThatConflict() throws Exception {
    Line line =
        line(
            "task,time,predecessors,together,apart,station\na,1,,t,,\nb,1,a,,x,\nc,1,b,t,x,\nd,1,,,x,2\n");
    Balance balance = solve(line, "cycleTime=9");
    assertThat(balance.getStatus()).isEqualTo(Status.INFEASIBLE);
    assertThat(balance.getReason())
        .endsWith(
            "restrictions: tasks a and c must be together (t); tasks b and c must be apart (x)");
  }

  @Test
  void aSolverThatIsAskedTooMuchListsThoseThatCan() {
    assertThatThrownBy(
            () -> solve(line(THREE), "minStations=2 recourse=2 variation=0.1 solver=rpw"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(
            "'rpw' cannot take this line: it does not support the shortest expected cycle and normal times")
        .hasMessageContaining("auto, uncertain, general and greedy");
  }

  @Test
  void aBalanceTableIsCheckedAgainstTheLine() {
    assertThatThrownBy(
            () ->
                Balancer.evaluate(
                    line(THREE),
                    goal("cycleTime=9"),
                    List.of(new Assignment("q", 1), new Assignment("a", 0))))
        .hasMessageContainingAll(
            "task q: the balance places it, but the line has no such task",
            "task a: the station 0");
  }
}
