package org.taktline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taktline.engine.Fixtures.goal;
import static org.taktline.engine.Fixtures.line;
import static org.taktline.engine.Fixtures.mixed;
import static org.taktline.engine.Fixtures.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Workload;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Workstation;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.WorkerLevel;

class CompileTest {
  @Test
  void decimalsAddUpExactly() throws Exception {
    assertThat(solve(line("task,time\na,0.1\nb,0.2\n"), "cycleTime=0.3").getStations()).hasSize(1);
    assertThat(
            solve(line("task,time\na,0.1\nb,0.2\n"), "cycleTime=0.2999999999999999999")
                .getStations())
        .hasSize(2);
  }

  @Test
  void aMeanOfThirdsIsNotRounded() throws Exception {
    Line line = mixed(line("task,time:A,time:B\na,2,0\nb,2,0\nc,2,0\n"), 1, 2);
    assertThat(solve(line, "cycleTime=2").getStations()).hasSize(1);
    assertThat(solve(line, "shift=4 demand=3").getStations()).hasSize(2);
    assertThat(solve(line, "cycleTime=2 eachProduct=true").getStations()).hasSize(3);
  }

  @Test
  void tasksAreNumberedAfterTheirPredecessorsAndOtherwiseAsListed() throws Exception {
    Problem problem =
        Balancer.compile(line("task,time,predecessors\nz,4,y\ny,6,\nx,2,\n"), goal("cycleTime=7"));
    assertThat(IntStream.range(0, 3).mapToObj(problem::taskId)).containsExactly("y", "z", "x");
    assertThat(problem.times()).containsExactly(3, 2, 1);
    assertThat(problem.target().cycle()).isEqualTo(3);
    assertThat(problem.exactCycle()).isEqualTo(3.5);
  }

  @Test
  void dividingMakesPartsAsEqualAsTheResolutionAllows() throws Exception {
    Problem whole =
        Balancer.compile(
            line("task,time\na,25\nb,11\nc,10\nd,3\ne,2\n"), goal("cycleTime=30 divide=1.2"));
    assertThat(whole.division().orElseThrow().shares())
        .isDeepEqualTo(new long[][] {{9, 8, 8}, {6, 5}, {}, {}, {}});
    assertThat(whole.workloads().get(0).partTimes()[0]).containsExactly(10, 9, 9);
    Problem tenths =
        Balancer.compile(
            line("task,time\na,2.5\nb,1\nc,1\n"), goal("cycleTime=3 divide=1.2 penalty=0.2"));
    assertThat(tenths.workloads().get(0).partTimes()[0]).containsExactly(11, 10, 10);
  }

  @Test
  void aPartTakesItsShareOfEachProductRoundedUp() throws Exception {
    Line line = mixed(line("task,time:A,time:B,parts\na,13,7,6 4\n"), 1, 1);
    Problem problem = Balancer.compile(line, goal("cycleTime=9 eachProduct=true"));
    assertThat(problem.workloads())
        .extracting(workload -> workload.partTimes()[0])
        .containsExactly(new long[] {7, 5}, new long[] {9, 7}, new long[] {6, 4});
  }

  @Test
  void levelTimesComeFromTheColumnTheSkillOrTheSlowdown() throws Exception {
    Line line = line("task,time,skill,time@2\na,100,,\nb,100,2,105\nc,100,,INF\n");
    line.setSlowdown(new BigDecimal("1.1"));
    for (int cost : new int[] {100, 70, 49}) {
      WorkerLevel level = LineFactory.eINSTANCE.createWorkerLevel();
      level.setCost(BigDecimal.valueOf(cost));
      line.getWorkerLevels().add(level);
    }
    assertThat(Balancer.compile(line, goal("cycleTime=300")).workloads().get(0).levelTimes())
        .isDeepEqualTo(
            new long[][] {{100, 100, 100}, {110, 105, Workload.NEVER}, {121, Workload.NEVER, 121}});
    Balance today =
        Balancer.evaluate(
            line,
            goal("cycleTime=220"),
            List.of(new Assignment("a", 1), new Assignment("b", 1), new Assignment("c", 3)));
    assertThat(today.getStations()).extracting(Workstation::getWorker).containsExactly(2, null, 3);
    assertThat(today.getObjective()).isEqualByComparingTo("119");
  }

  @Test
  void timesTooFineToAddUpAreRefusedByName() throws Exception {
    Line line = line("task,time\na,500\nb,1\n");
    line.getTasks().get(1).setTime(new BigDecimal("0.3333333333333333"));
    assertThatThrownBy(() -> solve(line, "minStations=2"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("task b: the times");
  }

  @Test
  void aLineWithNoWorkStillBalances() throws Exception {
    Line line = line("task,time\na,0\nb,0\n");
    assertThat(solve(line, "cycleTime=0.5").getObjective()).isEqualByComparingTo("1");
    assertThat(solve(line, "minStations=2 shift=10").getObjective()).isEqualByComparingTo("0");
  }

  @Test
  void unusedDataIsNamed() throws Exception {
    assertThat(solve(line("task,time,skill,sd\na,1,2,0.1\n"), "cycleTime=1").getNotes())
        .satisfiesExactly(
            note -> assertThat(note).contains("--workers"),
            note -> assertThat(note).contains("--recourse"));
  }
}
