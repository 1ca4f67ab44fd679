package org.taktline.ui.internal.fields;

import java.util.List;
import org.taktline.model.edit.LineEdits;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.WorkerLevel;
import org.taktline.ui.internal.table.Rows;
import org.taktline.ui.kit.Field;

/** The worker levels of a line. */
public record LevelRows(Line line) implements Rows<WorkerLevel> {
  @Override
  public String noun() {
    return "level";
  }

  @Override
  public List<WorkerLevel> all() {
    return line.getWorkerLevels();
  }

  @Override
  public WorkerLevel add() {
    return LineEdits.addWorkerLevel(line);
  }

  @Override
  public void remove(List<WorkerLevel> rows) {
    rows.forEach(level -> LineEdits.removeWorkerLevel(line, level));
  }

  @Override
  public List<Field<WorkerLevel>> fields() {
    return List.of(
        Field.derived(
            "Level",
            "Level 1 is the most skilled.",
            level -> String.valueOf(all().indexOf(level) + 1)),
        Field.of("Name", "The level's name.", Literals.WORKER_LEVEL__NAME),
        Field.of(
            "Cost",
            "What it costs to staff one station at this level.",
            Literals.WORKER_LEVEL__COST));
  }
}
