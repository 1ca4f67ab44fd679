package org.taktline.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StationSetTest {
  @Test
  void readsAndWritesRanges() {
    assertThat(StationSet.parse(" 15, 2 .. 4;5 "))
        .hasToString("2..5 15")
        .isEqualTo(StationSet.of(1, 2, 3, 4, 14));
    assertThat(StationSet.ALL.without(StationSet.of(2))).hasToString("1..2 4..");
  }

  @Test
  void refusesWhatIsNoStation() {
    for (String text : List.of("0", "4..2", "x", "1.5", "-1", "99999999", "")) {
      assertThatThrownBy(() -> StationSet.parse(text))
          .hasMessageContaining("'" + text + "' is not a set of stations");
    }
  }

  @Test
  void agreesWithABitSet() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      BitSet left = BitSet.valueOf(new long[] {random.nextInt(1 << 12)});
      BitSet right = BitSet.valueOf(new long[] {random.nextInt(1 << 12)});
      StationSet both =
          StationSet.of(left.stream().toArray())
              .intersection(StationSet.of(right.stream().toArray()));
      left.and(right);
      assertThat(both.settledFrom()).isEqualTo(left.length());
      for (int station = 0; station < 14; station++) {
        assertThat(both.contains(station)).isEqualTo(left.get(station));
        assertThat(both.next(station)).isEqualTo(left.nextSetBit(station));
        assertThat(both.previous(station)).isEqualTo(left.previousSetBit(station));
      }
    }
  }
}
