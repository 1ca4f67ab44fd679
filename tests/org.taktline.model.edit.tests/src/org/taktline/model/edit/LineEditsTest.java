package org.taktline.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taktline.model.edit.EditHarness.edit;
import static org.taktline.model.edit.EditHarness.field;
import static org.taktline.model.edit.EditHarness.line;
import static org.taktline.model.edit.EditHarness.refused;
import static org.taktline.model.edit.EditHarness.task;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;
import org.taktline.model.line.Walk;

class LineEditsTest {
  private final Line line = line("ab");
  private final Task task = task(line, "a");

  @Test
  void theLastProductLeavesItsTimesBehind() {
    edit(line, () -> LineEdits.addProduct(line));
    edit(line, () -> LineEdits.addProduct(line));
    task.setTime(null);
    field(line, "time:P1").set(task, "4");
    field(line, "time:P2").set(task, "6");
    edit(line, () -> LineEdits.removeProduct(line, line.getProducts().get(0)));
    assertThat(task.getTime()).isNull();
    edit(line, () -> LineEdits.removeProduct(line, line.getProducts().get(0)));
    assertThat(task.getTime()).isEqualByComparingTo("6");
    assertThat(task.getProductTimes()).isEmpty();
  }

  @Test
  void removingALevelRenumbersSkillsAndTimes() {
    for (int i = 0; i < 3; i++) {
      edit(line, () -> LineEdits.addWorkerLevel(line));
    }
    task.setSkill(3);
    task(line, "b").setSkill(1);
    field(line, "time@2").set(task, "5");
    field(line, "time@3").set(task, "7");
    edit(line, () -> LineEdits.removeWorkerLevel(line, line.getWorkerLevels().get(1)));
    assertThat(line.getTasks()).extracting(Task::getSkill).containsExactly(2, 1);
    assertThat(field(line, "time@2").get(task)).isEqualTo("7");
    edit(
        line,
        () ->
            List.copyOf(line.getWorkerLevels())
                .forEach(level -> LineEdits.removeWorkerLevel(line, level)));
    assertThat(line.getTasks()).extracting(Task::getSkill).containsOnlyNulls();
    assertThat(task.getLevelTimes()).isEmpty();
  }

  @Test
  void stationsFillGaps() {
    edit(line, () -> LineEdits.addStation(line));
    edit(line, () -> LineEdits.addStation(line));
    edit(line, () -> LineEdits.removeStation(line, line.getStations().get(0)));
    assertThat(LineEdits.addStation(line).getNumber()).isEqualTo(1);
  }

  @Test
  void aWalkIsSetOnce() {
    edit(line, () -> LineEdits.setWalk(line, 1, 2, BigDecimal.ONE));
    edit(line, () -> LineEdits.setWalk(line, 1, 2, BigDecimal.TEN));
    assertThat(line.getWalks()).extracting(Walk::getTime).containsExactly(BigDecimal.TEN);
    refused(line, () -> LineEdits.setWalk(line, 2, 2, BigDecimal.ONE), "different stations");
    edit(line, () -> LineEdits.setWalk(line, 1, 2, null));
    assertThat(line.getWalks()).isEmpty();
  }

  @Test
  void everyTaskHasATimeInEveryScenario() {
    edit(line, () -> LineEdits.addScenario(line));
    task.setTime(BigDecimal.TEN);
    edit(line, () -> LineEdits.addScenario(line));
    assertThat(TaskEdits.add(line).getScenarioTimes()).hasSize(2);
    edit(line, () -> LineEdits.removeScenario(line, 0));
    assertThat(task.getScenarioTimes()).containsExactly(BigDecimal.TEN);
  }

  @Test
  void goalsGetNamesOfTheirOwn() {
    edit(line, () -> LineEdits.addGoal(line));
    edit(line, () -> LineEdits.addGoal(line, line.getGoals().get(0)));
    edit(line, () -> LineEdits.removeGoal(line, line.getGoals().get(0)));
    assertThat(line.getGoals()).extracting(Goal::getName).containsExactly("Goal 1 2");
  }
}
