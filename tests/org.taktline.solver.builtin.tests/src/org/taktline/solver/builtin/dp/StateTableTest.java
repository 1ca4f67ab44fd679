package org.taktline.solver.builtin.dp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StateTableTest {
  @Test
  void numbersEachSetOnceInOrderOfArrival() {
    StateTable table = new StateTable(100, Long.MAX_VALUE);
    Map<List<Long>, Integer> numbers = new HashMap<>();
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      long[] set = {random.nextLong(100) << 57, random.nextLong(100)};
      List<Long> key = List.of(set[0], set[1]);
      assertThat(table.find(set)).isEqualTo(numbers.getOrDefault(key, StateTable.ABSENT));
      numbers.putIfAbsent(key, numbers.size());
      assertThat(table.add(set)).isEqualTo(numbers.get(key));
    }
  }

  @Test
  void refusesNewSetsWhenFullAndKeepsTheOld() {
    StateTable table = new StateTable(64, 100 * StateTable.bytesPerState(64));
    for (int state = 0; state < 200; state++) {
      assertThat(table.add(new long[] {state})).isEqualTo(state < 100 ? state : StateTable.ABSENT);
    }
    assertThat(table.add(new long[] {7})).isEqualTo(7);
  }

  @Test
  void renumbersWhatItRetainsAndForgetsTheRest() {
    StateTable table = new StateTable(64, Long.MAX_VALUE);
    for (int state = 0; state < 100; state++) {
      table.add(new long[] {state});
    }
    table.retain(new int[] {5, 70}, 2);
    assertThat(table.find(new long[] {70})).isEqualTo(1);
    assertThat(table.find(new long[] {6})).isEqualTo(StateTable.ABSENT);
    table.clear();
    assertThat(table.find(new long[] {70})).isEqualTo(StateTable.ABSENT);
  }
}
