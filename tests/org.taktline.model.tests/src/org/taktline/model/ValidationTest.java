package org.taktline.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Task;

class ValidationTest {
  private static List<String> faults(Line line) {
    return Validation.ofLine(line).stream().map(Fault::toString).toList();
  }

  private static List<String> faults(Consumer<Goal> change) {
    Goal goal = LineFactory.eINSTANCE.createGoal();
    change.accept(goal);
    return Validation.ofGoal(Lines.chain(2), goal).stream().map(Fault::message).toList();
  }

  @Test
  void reportsEveryFaultAtOnce() {
    Line line = LineFactory.eINSTANCE.createLine();
    Task a = Lines.add(line, "a", "-1");
    Task b = Lines.add(line, "b", null, a);
    Task c = Lines.add(line, "c", "1E+999999999", b);
    a.getPredecessors().add(c);
    Lines.add(line, "a", "1", Lines.chain(1).getTasks().get(0)).setStations("0");
    assertThat(faults(line))
        .containsExactly(
            "task a: the time -1 is negative",
            "task b: the time is missing",
            "task c: the time has more than 30 digits",
            "task a: the id is repeated; each task needs its own",
            "task a: the predecessor t 1 is unknown",
            "task a: '0' is not a set of stations; write numbers from 1 to 1000000, such as 3, 2..4 or 4 15",
            "task a: the precedences form a loop: a -> b -> c -> a");
  }

  @Test
  void spellsOutEachSeparateLoop() {
    Line line = Lines.chain(5);
    List<Task> tasks = line.getTasks();
    tasks.get(0).getPredecessors().add(tasks.get(1));
    tasks.get(3).getPredecessors().add(tasks.get(3));
    assertThat(faults(line))
        .containsExactly(
            "task t 1: the precedences form a loop: t 1 -> t 2 -> t 1",
            "task t 4: the precedences form a loop: t 4 -> t 4");
  }

  @Test
  void aLongLoopNeedsNoDeepStack() {
    Line line = Lines.chain(50_000);
    line.getTasks().get(0).getPredecessors().add(line.getTasks().get(49_999));
    assertThat(faults(line)).singleElement().asString().endsWith("t 40 -> (49960 more) -> t 1");
  }

  @Test
  void aGoalAsksOneClearQuestion() {
    assertThat(faults(goal -> goal.setMinStations(3))).isEmpty();
    assertThat(faults(goal -> {})).singleElement().asString().contains("--cycle", "--stations");
    assertThat(faults(goal -> goal.setCycleTime(BigDecimal.ZERO)))
        .containsExactly("the cycle time 0 must be above 0");
    assertThat(faults(goal -> goal.setMinOperators(2)))
        .singleElement()
        .asString()
        .contains("one number of stations");
    assertThat(
            faults(
                goal -> {
                  goal.setSmooth(true);
                  goal.setRecourse(BigDecimal.TEN);
                }))
        .containsExactly("smoothing and uncertain times cannot be combined; leave out one of them");
    assertThat(
            faults(
                goal -> {
                  goal.setMinStations(2);
                  goal.setRecourse(BigDecimal.TEN);
                }))
        .singleElement()
        .asString()
        .startsWith("nothing varies");
  }
}
