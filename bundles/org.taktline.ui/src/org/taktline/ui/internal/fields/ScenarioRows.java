package org.taktline.ui.internal.fields;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.edit.LineEdits;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;
import org.taktline.ui.internal.table.Rows;
import org.taktline.ui.kit.Field;
import org.taktline.ui.kit.Values;

/** The scenarios of a line, by their places in its list. */
public record ScenarioRows(Line line) implements Rows<Integer> {
  @Override
  public String noun() {
    return "scenario";
  }

  @Override
  public List<Integer> all() {
    return IntStream.range(0, line.getScenarioNames().size()).boxed().toList();
  }

  @Override
  public Integer add() {
    LineEdits.addScenario(line);
    return line.getScenarioNames().size() - 1;
  }

  @Override
  public void remove(List<Integer> rows) {
    rows.stream()
        .sorted(Comparator.reverseOrder())
        .forEach(index -> LineEdits.removeScenario(line, index));
  }

  @Override
  public List<Field<Integer>> fields() {
    return List.of(
        new Field<>(
            "Name",
            "The scenario's name.",
            Field.Kind.TEXT,
            index -> Values.format(line.getScenarioNames().get(index)),
            this::rename,
            null),
        Field.derived("Total time", "The sum of all tasks' times in this scenario.", this::total));
  }

  private void rename(int index, String name) {
    if (name.isBlank()) {
      throw new EditRefusedException("A scenario needs a name.");
    }
    line.getScenarioNames().set(index, name.strip());
  }

  private String total(int index) {
    return Values.format(
        line.getTasks().stream()
            .map(Task::getScenarioTimes)
            .filter(times -> index < times.size())
            .map(times -> times.get(index))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
