package org.taktline.solver.builtin.recourse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.taktline.core.verify.LoadDistribution;
import org.taktline.core.verify.Pacing;

class SpreadBoundTest {
  /**
   * With equal tasks, the even balance is best and the inequalities behind the bound are all tight.
   */
  @Test
  void meetsAnEvenLine() {
    for (int stations : new int[] {4, 20, 80}) {
      double optimum =
          Pacing.of(Collections.nCopies(stations, LoadDistribution.normal(100, 20)), 2).objective();
      double bound =
          new SpreadBound(100.0 * stations, Math.sqrt(100 * 20) * stations, stations, 2, optimum)
              .value();
      assertThat(bound).isBetween(optimum * 0.999, optimum);
    }
  }
}
