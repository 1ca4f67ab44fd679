package org.taktline.design.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taktline.model.line.Task;

class PrecedenceToolsTest {
  private final Fixture f = new Fixture();
  private final PrecedenceTools tools = new PrecedenceTools(f);

  @Test
  void addsInsertsAndDeletes() {
    Task added = tools.addTask(f.line);
    tools.connect(f.c, added);
    tools.insertTask(f.a, f.b, f.line);
    assertThat(f.b.getPredecessors().get(0).getPredecessors()).containsExactly(f.a);
    tools.disconnect(f.b, f.c);
    assertThat(f.c.getPredecessors()).isEmpty();
    assertThat(tools.deleteTask(f.c)).isSameAs(f.line);
    tools.disconnect(f.c, added);
    assertThat(added.getPredecessors()).isEmpty();
    assertThat(f.said).containsExactly("place");
  }

  @Test
  void aPastedTaskHasAnIdOfItsOwn() {
    tools.pasteTask(f.line, f.b);
    assertThat(f.line.getTasks()).extracting(Task::getId).containsExactly("a", "b", "c", "4");
  }

  @Test
  void saysWhyAnEdgeIsRefused() {
    assertThat(tools.canConnect(f.c, f.a)).isFalse();
    assertThat(tools.canConnect(f.a, f.c)).isTrue();
    tools.connect(f.a, f.b);
    assertThat(f.said)
        .containsExactly(
            "That would make a loop: c → a → b → c.", "", "Task a already precedes b.");
  }

  @Test
  void movesEitherEndOfAnEdge() {
    assertThat(tools.canMoveStart(f.a, f.b, f.c)).isFalse();
    assertThat(tools.canMoveEnd(f.c, f.b, f.a)).isFalse();
    assertThat(tools.canMoveStart(f.b, f.c, f.a)).isTrue();
    tools.moveStart(f.b, f.c, f.a);
    assertThat(f.c.getPredecessors()).containsExactly(f.a);
    Task added = tools.addTask(f.line);
    assertThat(tools.canMoveEnd(f.c, f.a, added)).isTrue();
    tools.moveEnd(f.c, f.a, added);
    assertThat(added.getPredecessors()).containsExactly(f.a);
    assertThat(f.c.getPredecessors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Fit door (2.50)  | Fit door (2.50)     | 0
      Fit door         | Fit door (4)        | 0
      7                | Hang door (7)       | 0
      Door (left)      | Door (left) (4)     | 0
      Bolt (2) (3)     | Bolt (2) (3)        | 0
      Fit door ()      | Fit door ()         | 0
      (3)              | (3)                 | 0
      Fit door (2,5)   | Hang door (4)       | 1
      Fit door (3 min) | Hang door (4)       | 1
      """)
  void editsNameAndTimeInPlace(String typed, String result, int refusals) {
    tools.editNameAndTime(f.a, typed);
    assertThat(tools.nameAndTime(f.a)).isEqualTo(result);
    assertThat(f.said).hasSize(refusals);
  }

  @Test
  void lineWideToolsWorkFromATaskToo() {
    tools.connect(f.a, f.c);
    tools.removeRedundantEdges(f.b);
    assertThat(f.c.getPredecessors()).containsExactly(f.b);
    tools.removeRedundantEdges(f.line);
    tools.balanceLine(f.b);
    assertThat(f.said).containsExactly("No edge is redundant.", "balance");
  }
}
