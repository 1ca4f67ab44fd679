package org.taktline.ui.kit;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.taktline.core.SolverEntry;
import org.taktline.core.Solvers;
import org.taktline.io.support.GoalSyntax;
import org.taktline.io.support.OptionValues;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.options.GoalOption;

/** The options of a goal as fields. */
public final class GoalFields {
  private GoalFields() {}

  /** A field for each option of a goal for this line. */
  public static List<Field<Goal>> all(Line line) {
    return Stream.of(GoalOption.values()).map(option -> of(option, () -> line)).toList();
  }

  /** The field of an option. Times are read in the unit that the line has when they are typed. */
  public static Field<Goal> of(GoalOption option, Supplier<Line> line) {
    if (option == GoalOption.SOLVER) {
      return solver();
    }
    EStructuralFeature feature = option.features().get(0);
    // Field.Kind.NUMBER would settle a decimal comma before the option's own parser sees it.
    Field.Kind kind =
        switch (option.kind()) {
          case FLAG -> Field.Kind.FLAG;
          case CHOICE -> Field.Kind.CHOICE;
          default -> Field.Kind.TEXT;
        };
    return new Field<>(
        option.label(),
        option.help(),
        kind,
        goal ->
            kind == Field.Kind.TEXT
                ? GoalSyntax.text(option, goal)
                : Words.spell(goal.eGet(feature)),
        (goal, text) -> set(option, goal, text, line.get()),
        feature);
  }

  private static void set(GoalOption option, Goal goal, String text, Line line) {
    try {
      GoalSyntax.replace(option, goal, text, OptionValues.asking(line));
    } catch (InputException e) {
      throw new EditRefusedException(e.getMessage() + ".");
    }
  }

  /** The solver is a choice among those installed, which the model cannot know. */
  private static Field<Goal> solver() {
    return new Field<>(
        GoalOption.SOLVER.label(),
        GoalOption.SOLVER.help(),
        Field.Kind.CHOICE,
        goal -> Objects.requireNonNullElse(goal.getSolver(), Solvers.AUTO),
        (goal, id) -> goal.setSolver(id.equals(Solvers.AUTO) ? null : id),
        GoalOption.SOLVER.features().get(0),
        Stream.concat(Stream.of(Solvers.AUTO), Solvers.all().stream().map(SolverEntry::id))
            .distinct()
            .toList());
  }
}
