package org.taktline.solver.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearModelTest {
  private final LinearModel model = new LinearModel(10);

  @Test
  void aRowHasEachVariableOnceAndItsConstantOnTheRight() {
    Variable x = model.binary("x");
    Variable y = model.binary("y");
    model.atMost("row", Sum.of(y).plus(2, x).plus(3), Sum.of(y).plus(-1, x).plus(5));

    Row row = model.rows().get(0);
    assertThat(row.size()).isEqualTo(1);
    assertThat(row.variable(0)).isEqualTo(x.index());
    assertThat(row.coefficient(0)).isEqualTo(3);
    assertThat(row.limit()).isEqualTo(2);
  }

  @Test
  void keepsARowWithoutTermsOnlyIfItCannotHold() {
    model.atMost("holds", Sum.of(1), Sum.of(1));
    model.equal("fails", Sum.of(0), Sum.of(1));

    assertThat(model.rows()).extracting(Row::name).containsExactly("fails");
  }

  @Test
  void refusesMoreTermsThanItsLimit() {
    Sum sum = new Sum();
    IntStream.range(0, 6).forEach(i -> sum.plus(1, model.binary("x_" + i)));

    assertThatThrownBy(() -> model.atMost("row", sum, Sum.of(1)))
        .isInstanceOf(ModelTooLargeException.class);
  }

  @Test
  void refusesNumbersThatADoubleMightRound() {
    assertThatThrownBy(() -> model.integer("x", 0, LinearModel.MAX_NUMBER + 1))
        .isInstanceOf(ModelTooLargeException.class);
  }

  @Test
  void stopsGrowingAfterACancel() {
    assertThatThrownBy(() -> new LinearModel(10, () -> true).binary("x"))
        .isInstanceOf(CancellationException.class);
  }
}
