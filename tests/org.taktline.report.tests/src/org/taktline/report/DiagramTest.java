package org.taktline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.report.diagram.Diagram;
import org.taktline.report.diagram.PrecedenceGraph;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Scene;
import org.taktline.report.scene.Spot;
import org.taktline.report.scene.Stroke;

class DiagramTest {
  private static Scene scene(Line line) {
    return PrecedenceGraph.of(line).layOut(() -> false).scene(Map.of());
  }

  @ParameterizedTest
  @CsvSource({"1,1", "40,8", "600,600", "3000,1", "3000,30", "12000,50"})
  void putsEveryTaskRightOfItsPredecessorsInAPlaceOfItsOwn(int size, int reach) {
    Line line = Samples.random(size, reach);
    Scene scene = scene(line);
    Map<Object, Rect> boxes =
        scene.spots().stream().collect(Collectors.toMap(Spot::subject, Spot::bounds));
    assertThat(new HashSet<>(boxes.values())).hasSize(size);
    assertThat(line.getTasks())
        .allMatch(
            task ->
                task.getPredecessors().stream()
                    .allMatch(before -> boxes.get(before).right() < boxes.get(task).x()));
    assertThat(scene.shapes().stream().filter(Stroke.class::isInstance).count())
        .isEqualTo(line.getTasks().stream().mapToInt(task -> task.getPredecessors().size()).sum());
  }

  @Test
  void drawsALineThatIsStillFaulty() {
    Line line = Samples.line();
    line.getTasks().get(0).getPredecessors().add(line.getTasks().get(3));
    line.getTasks().get(4).getPredecessors().add(line.getTasks().get(4));
    line.getTasks().add(LineFactory.eINSTANCE.createTask());
    assertThat(scene(line).spots()).hasSize(6);
    assertThat(scene(LineFactory.eINSTANCE.createLine()).spots()).isEmpty();
  }

  @Test
  void keepsItsLayoutWhileOnlyLabelsChange() {
    Line line = Samples.line();
    Diagram diagram = PrecedenceGraph.of(line).layOut(() -> false);
    line.getTasks().get(0).setName("Weld frame");
    assertThat(Samples.captions(diagram.with(PrecedenceGraph.of(line)).scene(Map.of("a", 7))))
        .contains("Weld frame", "S7");
    line.getTasks().get(4).getPredecessors().add(line.getTasks().get(0));
    assertThat(diagram.matches(PrecedenceGraph.of(line))).isFalse();
  }

  @Test
  void stopsWhenCancelled() {
    PrecedenceGraph graph = PrecedenceGraph.of(Samples.random(500, 20));
    assertThatThrownBy(() -> graph.layOut(() -> true)).isInstanceOf(CancellationException.class);
  }
}
