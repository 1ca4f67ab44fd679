package org.taktline.solver.builtin.instance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.taktline.core.problem.Precedence;
import org.taktline.core.problem.Problem;
import org.taktline.core.problem.Restrictions;
import org.taktline.core.problem.Restrictions.Group;
import org.taktline.core.problem.StationSet;
import org.taktline.core.problem.Target;
import org.taktline.core.problem.Workload;

class ContractedInstanceTest {
  private static final List<Group> ENDS_TOGETHER = List.of(new Group("ends", new int[] {0, 2}));

  @Test
  void mergesATogetherGroupWithTheTasksBetweenItsMembers() {
    Map<Integer, StationSet> pins = Map.of(0, StationSet.range(0, 3), 1, StationSet.range(2, 5));
    ContractedInstance line = chain(new Restrictions(pins, ENDS_TOGETHER, List.of()));
    assertThat(line.times()).containsExactly(7, 8);
    assertThat(line.graph().predecessors(1)).containsExactly(0);
    assertThat(line.zoning().stations(0)).isEqualTo(StationSet.range(2, 3));
    assertThat(line.expand(new int[] {2, 4})).containsExactly(2, 2, 2, 4);
  }

  @Test
  void leavesNoStationToTasksThatMustBeBothTogetherAndApart() {
    List<Group> apart = List.of(new Group("hot", new int[] {1, 2}));
    assertThat(chain(new Restrictions(Map.of(), ENDS_TOGETHER, apart)).zoning().stations(0))
        .isEqualTo(StationSet.NONE);
  }

  private static ContractedInstance chain(Restrictions rules) {
    Precedence chain = new Precedence(new int[][] {{}, {0}, {1}, {2}});
    return ContractedInstance.of(
        Problem.builder(chain, Workload.of(1, 2, 4, 8), Target.fewestStations(10))
            .restrictions(rules)
            .build());
  }
}
