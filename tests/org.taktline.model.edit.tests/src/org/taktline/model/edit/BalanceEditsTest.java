package org.taktline.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taktline.model.edit.EditHarness.edit;
import static org.taktline.model.edit.EditHarness.field;
import static org.taktline.model.edit.EditHarness.line;
import static org.taktline.model.edit.EditHarness.refused;
import static org.taktline.model.edit.EditHarness.task;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.taktline.engine.Balancer;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.model.edit.internal.Stations;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Task;

class BalanceEditsTest {
  private final Line line = line("abcde", "ab", "bc", "ce");
  private final Balance balance = BalanceFactory.eINSTANCE.createBalance();
  private final List<String> reassessed = new ArrayList<>();
  private final BalanceEdits edits = new BalanceEdits(changed -> reassessed.add(layout()));

  @BeforeEach
  void place() {
    balance.setLine(line);
    balance.setGoal(LineFactory.eINSTANCE.createGoal());
    balance.getGoal().setCycleTime(BigDecimal.ONE);
    line.getTasks().forEach(task -> task.setTime(BigDecimal.ONE));
    for (String ids : List.of("a", "b", "cd", "e")) {
      addStation(Stream.of(ids.split("")).map(id -> task(line, id)).toList());
    }
  }

  @Test
  void movesIntoAWorkableOrderAndReassesses() {
    edit(balance, () -> edits.move(placement("b"), 3));
    edit(balance, () -> edits.move(placement("b"), 1));
    edits.move(placement("b"), 1);
    assertThat(reassessed).containsExactly("a||bcd|e", "ab||cd|e");
  }

  @Test
  void opensOneStationAtTheEnd() {
    refused(balance, () -> edits.move(placement("e"), 6), "from 1 to 5");
    station(4).setWorker(2);
    edit(balance, () -> edits.move(placement("e"), 5));
    assertThat(layout()).isEqualTo("a|b|cd||e");
    assertThat(station(4).getWorker()).isNull();
  }

  @Test
  void aBalanceThatCannotBeMeasuredIsRolledBack() {
    BalanceEdits failing =
        new BalanceEdits(
            changed -> {
              throw new InputException("task a", "it has no time");
            });
    Runnable move = () -> failing.move(placement("b"), 1);
    refused(
        balance,
        () -> Edits.execute(new BasicCommandStack(), "Move", balance, move),
        "task a: it has no time");
  }

  @Test
  void pinsLeaveTheTasksOwnRestrictionAlone() {
    task(line, "d").setStations("2..4");
    edit(balance, () -> BalanceEdits.pin(List.of(placement("d")), true));
    assertThat(Stations.placements(balance).filter(Placement::isPinned))
        .containsExactly(placement("d"));
    assertThat(task(line, "d").getStations()).isEqualTo("2..4");
  }

  @Test
  void tasksThatBelongTogetherMoveAsOne() {
    task(line, "c").setTogether("x");
    task(line, "d").setTogether("x");
    assertThat(moves(placement("d")).allowedStations()).containsExactly(2, 3, 4);
    edit(balance, () -> edits.move(placement("d"), 2));
    assertThat(layout()).isEqualTo("a|bcd||e");
  }

  @Test
  void precedencesLimitTheStations() {
    assertThat(moves(placement("b")).allowedStations()).containsExactly(1, 2, 3);
    assertThat(moves(placement("b")).objection(4))
        .contains("task c at station 3 must follow task b, which is at station 4");
    assertThat(moves(placement("c")).objection(1))
        .contains("task c at station 1 must follow task b, which is at station 2");
  }

  @Test
  void eachRestrictionTakesAStationAway() {
    Task task = task(line, "d");
    assertThat(moves(placement("d")).allowedStations()).containsExactly(1, 2, 3, 4, 5);
    task.setStations("1..4");
    assertThat(moves(placement("d")).allowedStations()).containsExactly(1, 2, 3, 4);
    LineEdits.addStation(line).setRobot(true);
    assertThat(moves(placement("d")).allowedStations()).containsExactly(2, 3, 4);
    task.setApart("x");
    task(line, "b").setApart("x");
    assertThat(moves(placement("d")).allowedStations()).containsExactly(3, 4);
    LineEdits.addWorkerLevel(line).setCost(BigDecimal.TEN);
    LineEdits.addWorkerLevel(line).setCost(BigDecimal.ONE);
    task.setSkill(1);
    station(4).setWorker(2);
    assertThat(moves(placement("d")).allowedStations()).containsExactly(3);
  }

  @Test
  void partsKeepToStationsOfTheirOwn() {
    Placement part = placement("d");
    part.getTask().setTime(BigDecimal.TEN);
    field(line, "parts").set(part.getTask(), "5 5");
    Placement other = EcoreUtil.copy(part);
    part.setPart(1);
    other.setPart(2);
    station(4).getPlacements().add(other);
    assertThat(moves(part).allowedStations()).containsExactly(1, 2, 3, 5);
  }

  @Test
  void staffsStations() {
    refused(balance, () -> edits.setWorker(station(1), 1), "no worker levels");
    refused(balance, () -> edits.setOperator(station(2), 1), "no operators");
    LineEdits.addWorkerLevel(line);
    balance.getGoal().setMinOperators(2);
    edit(balance, () -> edits.setWorker(station(1), 1));
    edit(balance, () -> edits.setOperator(station(2), 2));
    assertThat(reassessed).hasSize(2);
    LineEdits.addStation(line).setRobot(true);
    refused(balance, () -> edits.setWorker(station(1), 2), "from 1 to 1");
    refused(balance, () -> edits.setOperator(station(1), 1), "robot");
    refused(balance, () -> edits.setOperator(station(2), 0), "from 1 to 4");
  }

  @Test
  void aRuleThatOtherTasksBreakTakesNoStationAway() {
    station(1).getPlacements().add(placement("e"));
    assertThat(moves(placement("d")).allowedStations()).containsExactly(1, 2, 3, 4, 5);
    assertThat(moves(placement("e")).allowedStations()).containsExactly(3, 4, 5);
  }

  @Test
  void onAVeryLongLineOnlyTheNearStationsAreListed() {
    assertThat(moves(placement("d")).triesAll()).isTrue();
    for (int number = 5; number <= 2_000; number++) {
      Task task = LineFactory.eINSTANCE.createTask();
      task.setId("t" + number);
      task.setTime(BigDecimal.ONE);
      line.getTasks().add(task);
      addStation(List.of(task));
    }
    Moves moves = moves(placement("t1000"));
    assertThat(moves.triesAll()).isFalse();
    assertThat(moves.allowedStations()).contains(900, 1_100).doesNotContain(1, 2_000);
    assertThat(moves.objection(2_000)).isEmpty();
  }

  @Test
  void anOperatorHasOneLevelAtAllStations() {
    LineEdits.addWorkerLevel(line);
    LineEdits.addWorkerLevel(line);
    balance.getGoal().setMinOperators(2);
    for (Workstation station : balance.getStations()) {
      station.setOperator(station.getNumber() <= 2 ? 1 : 2);
      station.setWorker(1);
    }
    edit(balance, () -> edits.setWorker(station(1), 2));
    assertThat(balance.getStations())
        .extracting(Workstation::getWorker)
        .containsExactly(2, 2, 1, 1);
    edit(balance, () -> edits.setOperator(station(4), 1));
    assertThat(balance.getStations())
        .extracting(Workstation::getWorker)
        .containsExactly(2, 2, 1, 2);
  }

  private Moves moves(Placement placement) {
    try {
      return new Moves(placement, Balancer.compile(line, balance.getGoal()));
    } catch (InputException e) {
      throw new AssertionError(e);
    }
  }

  private void addStation(List<Task> tasks) {
    Workstation station = BalanceFactory.eINSTANCE.createWorkstation();
    balance.getStations().add(station);
    station.setNumber(balance.getStations().size());
    for (Task task : tasks) {
      Placement placement = BalanceFactory.eINSTANCE.createPlacement();
      placement.setTask(task);
      station.getPlacements().add(placement);
    }
  }

  private Workstation station(int number) {
    return balance.getStations().get(number - 1);
  }

  private Placement placement(String id) {
    return Stations.placements(balance)
        .filter(each -> id.equals(each.getTask().getId()))
        .findFirst()
        .orElseThrow();
  }

  private String layout() {
    return balance.getStations().stream()
        .map(
            station ->
                station.getPlacements().stream()
                    .map(each -> each.getTask().getId())
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("|"));
  }
}
