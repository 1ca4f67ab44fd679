package org.taktline.solver.milp.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdleCostTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "1.5, 0", "2, 0", "2, 0.25", "3.7, 0.5", "12, 0"})
  void piecesAreExactAtLearnedTicksAndNeverTooHigh(double power, double offset) {
    IdleCost cost = new IdleCost(offset, power, 4);
    List<Long> learned = List.of(3L, 17L, 18L, 251L, 400L);
    learned.forEach(cost::learn);

    long idle = 3;
    double sum = cost.at(idle);
    for (IdleCost.Segment segment : cost.segments(3, 400)) {
      for (long tick = 0; tick < segment.width(); tick++) {
        sum += segment.slope();
        double exact = Math.pow(offset + ++idle, power);
        assertThat(sum).isLessThanOrEqualTo(exact * (1 + 1e-12));
        if (learned.contains(idle)) {
          assertThat(sum).isCloseTo(exact, within(exact * 1e-12));
        }
      }
    }
    assertThat(idle).isEqualTo(400);
  }

  @Test
  void aShortRangeHasOnePieceForEachTick() {
    assertThat(new IdleCost(0, 2, 10).segments(2, 5))
        .containsExactly(
            new IdleCost.Segment(1, 5), new IdleCost.Segment(1, 7), new IdleCost.Segment(1, 9));
  }
}
