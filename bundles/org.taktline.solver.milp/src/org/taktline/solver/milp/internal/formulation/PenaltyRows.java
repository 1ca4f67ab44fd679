package org.taktline.solver.milp.internal.formulation;

import java.util.Optional;
import org.taktline.core.problem.Criterion;
import org.taktline.core.problem.Problem;

/** The tie-breaks of task division. {@link AssignmentRows} places the parts. */
record PenaltyRows(Problem problem, AssignmentVariables assignment) implements RowComponent {
  @Override
  public Optional<LinearCriterion> criterion(Criterion criterion) {
    long[][] penalties = problem.division().orElseThrow().penalties();
    return switch (criterion) {
      case PENALTY ->
          LinearCriterion.of(
              AssignmentVariables.sum(
                  assignment.choices(),
                  choice -> choice.isWhole() ? 0 : penalties[choice.task()][choice.part()]));
      case DIVIDED_TASKS ->
          LinearCriterion.of(
              AssignmentVariables.sum(assignment.choices(), choice -> choice.isWhole() ? -1 : 0)
                  .plus(problem.taskCount()));
      default -> Optional.empty();
    };
  }
}
