package org.taktline.design.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;

class BalanceServicesTest {
  private final Fixture f = new Fixture();
  private final BalanceServices services = new BalanceServices(f);
  private Balance balance;
  private Workstation first;
  private Workstation second;

  @BeforeEach
  void evaluate() throws InputException {
    balance = f.twoStations();
    first = balance.getStations().get(0);
    second = balance.getStations().get(1);
  }

  @Test
  void showsTheProofAndTheLoads() {
    assertThat(services.summary(balance))
        .isEqualTo("2 stations; no balance has fewer\nCycle time 9 s\nEfficiency 60.0 %");
    assertThat(services.stationName(first)).isEqualTo("Station 1");
    assertThat(services.stationLabel(first)).isEqualTo("Load 9 s\nIdle 1 s · bottleneck");
    assertThat(balance.getStations().stream().filter(services::isBottleneckStation))
        .containsExactly(first);
    assertThat(services.placementLabel(second.getPlacements().get(0))).isEqualTo("c · Test · 3");
  }

  @Test
  void theFlowRunsThroughAllStations() {
    assertThat(services.nextStation(balance)).containsExactly(first);
    assertThat(services.nextStation(first)).containsExactly(second);
    assertThat(services.nextStation(second)).isEmpty();
  }

  @Test
  void aDropShowsTheOverload() {
    services.moveTo(second.getPlacements().get(0), first);
    assertThat(services.stationLabel(first)).contains("Load 12 s", "overloaded");
    assertThat(services.stationFaults(first)).contains("cycle time");
    assertThat(services.summary(balance)).doesNotContain("no balance has fewer");
    assertThat(services.stationLabel(second)).as("the station that has gone").isEmpty();
  }

  @Test
  void aDropShowsTheBrokenPrecedence() {
    Placement moved = first.getPlacements().get(0);
    services.moveToNewStation(moved);
    assertThat(balance.getStations()).hasSize(3);
    assertThat(services.breaksRule(moved)).isTrue();
    assertThat(services.breaksRule(second.getPlacements().get(0))).isFalse();
    String message = balance.getViolations().get(0).getMessage();
    assertThat(services.placementTooltip(moved)).contains(message);
    assertThat(
            Stream.concat(
                Stream.of(services.balanceFaults(balance)),
                balance.getStations().stream().map(services::stationFaults)))
        .containsOnlyOnce(message);
  }
}
