package org.taktline.solver.milp.internal.formulation;

import static org.taktline.solver.milp.internal.formulation.RowNames.name;

import org.taktline.solver.milp.LinearModel;
import org.taktline.solver.milp.Sum;
import org.taktline.solver.milp.Variable;

/** A variable for each operator and pair of posts, which is 1 if the operator serves both. */
final class Pairs {
  private final Sum[] walking;
  private final Sum count = new Sum();

  /**
   * Adds the variables and their rows.
   *
   * @param exact whether a pair must also be 0 where it can be. Without that, the walking is only
   *     bounded from below, which is all that the cycle time needs.
   */
  Pairs(LinearModel model, OperatorAssignment operators, boolean exact) {
    walking = new Sum[operators.size()];
    for (int operator = 0; operator < operators.size(); operator++) {
      walking[operator] = new Sum();
      for (int second = 1; second < operators.postCount(); second++) {
        for (int first = 0; first < second; first++) {
          String name = name("pair", operator, operators.station(first), operators.station(second));
          Variable pair = model.real(name, 0, 1);
          Variable one = operators.serves(operator, first);
          Variable other = operators.serves(operator, second);
          model.atMost(name + "_if", Sum.of(one).plus(1, other), Sum.of(pair).plus(1));
          if (exact) {
            model.atMost(name + "_first", Sum.of(pair), Sum.of(one));
            model.atMost(name + "_second", Sum.of(pair), Sum.of(other));
          }
          walking[operator].plus(operators.walk(first, second), pair);
          count.plus(1, pair);
        }
      }
    }
  }

  /** The operator's walking by the rule {@code pairs}. */
  Sum walking(int operator) {
    return walking[operator];
  }

  /** The number of pairs of stations that share an operator. */
  Sum count() {
    return count;
  }
}
