package org.taktline.design.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taktline.model.edit.LineEdits;
import org.taktline.model.edit.Precedences;
import org.taktline.model.edit.TaskEdits;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Part;
import org.taktline.model.line.Task;

class PrecedenceServicesTest {
  private final Fixture f = new Fixture();
  private final PrecedenceServices services = new PrecedenceServices();

  @Test
  void labelsShowAllThatIsSpecial() {
    assertThat(services.taskLabel(f.a)).isEqualTo("a · 4\nHang door");
    assertThat(f.a)
        .matches(
            task ->
                !services.isRestricted(task)
                    && !services.isSkilled(task)
                    && !services.isDivisible(task));
    f.line.setTimeUnit("s");
    f.a.setStations("1..2");
    f.a.setSkill(1);
    f.a.getParts().add(LineFactory.eINSTANCE.createPart());
    assertThat(services.taskLabel(f.a))
        .isEqualTo("a · 4 s\nHang door\nstation 1..2 · skill 1 · 1 part");
    assertThat(f.a)
        .matches(services::isRestricted)
        .matches(services::isSkilled)
        .matches(services::isDivisible);
  }

  @Test
  void aLongNameIsWholeInTheTooltip() {
    f.a.setName("x".repeat(80));
    assertThat(services.taskLabel(f.a)).endsWith("x…").hasSizeLessThan(50);
    assertThat(services.taskTooltip(f.a)).contains(f.a.getName());
  }

  @Test
  void faultsFollowEveryEdit() {
    assertThat(services.isFaulty(f.b)).isFalse();
    Part part = LineFactory.eINSTANCE.createPart();
    f.b.getParts().add(part);
    assertThat(services.faults(f.b)).startsWith("task b");
    f.b.getParts().clear();
    LineEdits.addWorkerLevel(f.line).setCost(BigDecimal.valueOf(-1));
    assertThat(services.isFaulty(f.b)).isFalse();
    assertThat(services.faults(f.line)).contains("cost");
  }

  @Test
  void theLongestPathHasNoShortcuts() {
    Task aside = TaskEdits.add(f.line);
    Precedences.connect(f.a, f.c);
    assertThat(services.successors(f.a)).containsExactly(f.b, f.c);
    assertThat(f.line.getTasks().stream().filter(services::isOnLongestPath))
        .containsExactly(f.a, f.b, f.c);
    assertThat(services.leadsAlongLongestPath(f.a, f.b)).isTrue();
    assertThat(services.leadsAlongLongestPath(f.a, f.c)).isFalse();
    assertThat(services.leadsAlongLongestPath(aside, f.a)).isFalse();
  }

  @Test
  void aZoningGroupHasAColourOfItsOwn() {
    assertThat(services.isZoned(f.a)).isFalse();
    f.a.setTogether("x");
    f.b.setTogether("x");
    f.b.setApart("x");
    f.c.setApart("x");
    assertThat(services.isZoned(f.a)).isTrue();
    assertThat(services.zoningLabel(f.b)).endsWith("together: x\napart: x");
    assertThat(colour(f.a)).isEqualTo(colour(f.b)).isNotEqualTo(colour(f.c));
  }

  @Test
  void aDeletedTaskCanStillBeAskedAbout() {
    TaskEdits.delete(List.of(f.b));
    assertThat(services.taskLabel(f.b)).isEqualTo("b\nSet glass");
    assertThat(services.successors(f.b)).isEmpty();
  }

  private List<Integer> colour(Task task) {
    return List.of(services.groupRed(task), services.groupGreen(task), services.groupBlue(task));
  }
}
