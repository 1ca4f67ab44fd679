package org.taktline.ui.internal.fields;

import java.util.List;
import org.taktline.model.edit.LineEdits;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.ui.internal.table.Rows;
import org.taktline.ui.kit.Field;

/** The named goals of a line. */
public record GoalRows(Line line) implements Rows<Goal> {
  @Override
  public String noun() {
    return "goal";
  }

  @Override
  public List<Goal> all() {
    return line.getGoals();
  }

  @Override
  public Goal add() {
    return LineEdits.addGoal(line);
  }

  @Override
  public void remove(List<Goal> rows) {
    rows.forEach(goal -> LineEdits.removeGoal(line, goal));
  }

  @Override
  public List<Field<Goal>> fields() {
    return List.of(
        Field.of("Name", "The first goal applies when none is chosen.", Literals.GOAL__NAME));
  }
}
