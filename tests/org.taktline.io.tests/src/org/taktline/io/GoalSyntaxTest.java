package org.taktline.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taktline.io.support.GoalSyntax;
import org.taktline.io.support.OptionValues;
import org.taktline.model.InputException;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.options.GoalOption;

class GoalSyntaxTest {
  private final Line line = LineFactory.eINSTANCE.createLine();
  private final Goal goal = LineFactory.eINSTANCE.createGoal();
  private final OptionValues values = OptionValues.asking(line);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CYCLE | 2,5 | 2.5
      CYCLE | 0,125 | 0.125
      CYCLE | 1.234 | 1.234
      CYCLE | 1.234,5 | 1234.5
      CYCLE | 90 s | 1.5
      SHIFT | 7,5h | 450
      DEMAND | 2,5 | 2.5
      DEMAND | 1 200 | 1200
      TIME_LIMIT | 2min | 120
      ALLOWANCE | 12,5 % | 0.125
      ALLOWANCE | \uFF11\uFF15\uFF05 | 0.15
      CV | 150% | 150%
      CV | 1 | 100%
      STATIONS | 4 - 8 | 4..8
      STATIONS | 4.0 | 4
      SAA | 10; 50; 2000 | 10,50,2000
      SEED | -9000000000 | -9000000000
      SMOOTH | Ja | yes
      WALK_RULE | Tour | tour
      SET | a=1 b=2,5; a=3 | b=2,5;a=3
      """)
  void readsAndSpells(GoalOption option, String typed, String spelt) throws InputException {
    line.setTimeUnit("min");
    GoalSyntax.set(option, goal, typed, values);
    assertThat(GoalSyntax.text(option, goal)).isEqualTo(spelt);

    Goal again = LineFactory.eINSTANCE.createGoal();
    GoalSyntax.set(option, again, spelt, values);
    assertThat(GoalSyntax.text(option, again)).isEqualTo(spelt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CYCLE | 1,234 | could be 1234 or 1.234
      CYCLE | 1,234s | could be 1234s or 1.234s
      CYCLE | 8h | the line has none
      CYCLE | '' | is not a number
      RECOURSE | 2h | is not a number
      CV | 10 | write 10% or 0.1
      ALLOWANCE | 10 | write 10% or 0.1
      STATIONS | 2.. | a range such as 4..8
      STATIONS | 2..x | is not a whole number
      STATIONS | 2,5 | is not a whole number
      THREADS | 1.000 | is not a whole number
      THREADS | 3000000000 | is too large
      SEED | 99999999999999999999 | is too large
      SAA | 10,50 | R,N,E
      SET | a=1;b | KEY=VALUE
      DISTRIBUTION | gamma | automatic, normal, six-point
      """)
  void refusesAndChangesNothing(GoalOption option, String typed, String cause) {
    assertThatThrownBy(() -> GoalSyntax.set(option, goal, typed, values))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
    assertThat(option.isSet(goal)).isFalse();
  }

  @Test
  void aFormReplacesWhatTheCommandLineAddsTo() throws InputException {
    GoalSyntax.set(GoalOption.SET, goal, "a=1", values);
    GoalSyntax.set(GoalOption.SET, goal, "b=2", values);
    assertThat(GoalSyntax.text(GoalOption.SET, goal)).isEqualTo("a=1;b=2");
    GoalSyntax.replace(GoalOption.SET, goal, "c=3 d=4", values);
    assertThat(GoalSyntax.text(GoalOption.SET, goal)).isEqualTo("c=3;d=4");
    GoalSyntax.replace(GoalOption.SET, goal, " ", values);
    assertThat(goal.getSolverSettings()).isEmpty();
  }
}
