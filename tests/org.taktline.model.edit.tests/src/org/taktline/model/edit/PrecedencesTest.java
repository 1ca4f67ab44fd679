package org.taktline.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taktline.model.edit.EditHarness.edges;
import static org.taktline.model.edit.EditHarness.edit;
import static org.taktline.model.edit.EditHarness.line;
import static org.taktline.model.edit.EditHarness.refused;
import static org.taktline.model.edit.EditHarness.task;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Task;

class PrecedencesTest {
  private final Line line = line("abcd", "ab", "bc");
  private final Task a = task(line, "a");
  private final Task b = task(line, "b");
  private final Task c = task(line, "c");
  private final Task d = task(line, "d");

  @Test
  void connectsAndDisconnects() {
    edit(line, () -> Precedences.connect(a, c));
    edit(line, () -> Precedences.disconnect(b, c));
    assertThat(edges(line)).containsExactly("ab", "ac");
  }

  @Test
  void refusesLoopsAndDuplicatesWithTheReason() {
    refused(line, () -> Precedences.connect(a, a), "Task a cannot precede itself.");
    refused(line, () -> Precedences.connect(a, b), "Task a already precedes b.");
    refused(line, () -> Precedences.connect(c, a), "loop: c → a → b → c.");
    refused(line, () -> Precedences.setPredecessors(a, List.of(d, c)), "loop");
    refused(line, () -> Precedences.connect(task(line("x"), "x"), a), "same line");
  }

  @Test
  void reconnectingCountsTheOldEdgeAsGone() {
    refused(line, () -> Precedences.reconnect(a, b, c, b), "loop");
    edit(line, () -> Precedences.reconnect(a, b, c, a));
    edit(line, () -> Precedences.reconnect(b, c, d, c));
    assertThat(edges(line)).containsExactly("ca", "dc");
  }

  @Test
  void removesExactlyTheEdgesThatOthersImply() {
    for (int seed = 0; seed < 30; seed++) {
      Line dense = line("gcfaebd", "gc", "cf", "gf");
      Random random = new Random(seed);
      for (int i = 0; i < 15; i++) {
        Task before = dense.getTasks().get(random.nextInt(7));
        Task after = dense.getTasks().get(random.nextInt(7));
        if (Precedences.refusal(before, after).isEmpty()) {
          Precedences.connect(before, after);
        }
      }
      List<String> all = edges(dense);
      List<String> needed = all.stream().filter(edge -> !implied(edge, all)).toList();
      edit(
          dense,
          () ->
              assertThat(Precedences.removeRedundant(dense)).isEqualTo(all.size() - needed.size()));
      assertThat(edges(dense)).isEqualTo(needed);
    }
  }

  @Test
  void theLongestPathGoesByTime() {
    assertThat(Precedences.longestPath(line)).containsExactly(a, b, c);
    d.setTime(new BigDecimal("2.5"));
    Precedences.connect(d, c);
    assertThat(Precedences.longestPath(line)).containsExactly(d, c);
    assertThat(Precedences.longestPath(line(""))).isEmpty();
  }

  @Test
  void copesWithALoopFromAFile() {
    a.getPredecessors().add(c);
    assertThat(Precedences.longestPath(line)).containsExactly(d);
    assertThat(Precedences.refusal(c, d)).isEmpty();
    refused(line, () -> Precedences.removeRedundant(line), "Break the loop");
  }

  @Test
  void copesWithALongChain() {
    Line chain = line("");
    List<Task> tasks = chain.getTasks();
    for (int i = 0; i < 10_000; i++) {
      Task task = LineFactory.eINSTANCE.createTask();
      task.setId("t" + i);
      task.setTime(BigDecimal.ONE);
      task.getPredecessors().addAll(tasks.subList(Math.max(0, i - 2), i));
      tasks.add(task);
    }
    assertThat(Precedences.removeRedundant(chain)).isEqualTo(9_998);
    assertThat(Precedences.longestPath(chain)).hasSize(10_000);
    assertThat(Precedences.refusal(tasks.get(9_999), tasks.get(0)))
        .contains(
            "That would make a loop: t9999 → t0 → t1 → t2 → t3 → … → t9995 → t9996 → t9997 → t9998 → t9999.");
  }

  private static boolean implied(String edge, List<String> all) {
    return all.stream()
        .filter(first -> first.charAt(0) == edge.charAt(0))
        .map(first -> first.substring(1) + edge.charAt(1))
        .anyMatch(rest -> all.contains(rest) || implied(rest, all));
  }
}
