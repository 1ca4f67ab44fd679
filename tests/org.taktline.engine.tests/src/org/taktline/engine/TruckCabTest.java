package org.taktline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taktline.io.ReadOptions;
import org.taktline.io.Readers;
import org.taktline.io.Tables;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.ProductResult;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Station;

/** The worked values of the truck cab study's tables 7 and 9. */
class TruckCabTest {
  private static final Path DATA = Path.of("../../../shared/data/truck-cab");

  private static Balance published() throws Exception {
    assumeTrue(Files.isDirectory(DATA), "the shared data is absent");
    Line line = Fixtures.mixed(Readers.read(DATA.resolve("tasks.csv")).line(), 85, 15);
    Tables.readWalks(DATA.resolve("walk.csv"), ReadOptions.DEFAULT, line);
    Station robot = LineFactory.eINSTANCE.createStation();
    robot.setNumber(15);
    robot.setRobot(true);
    line.getStations().add(robot);
    List<Assignment> rows =
        Files.readAllLines(DATA.resolve("published-balance.csv")).stream()
            .skip(1)
            .map(row -> row.split(",", -1))
            .map(
                cells ->
                    new Assignment(
                        cells[0],
                        Integer.parseInt(cells[1]),
                        0,
                        0,
                        cells[2].isBlank() ? 0 : Integer.parseInt(cells[2])))
            .toList();
    return Balancer.evaluate(line, Fixtures.goal("cycleTime=405.6"), rows);
  }

  private static void assertProduct(
      Balance balance,
      int product,
      List<String> operators,
      String robot,
      double efficiency,
      double idle) {
    ProductResult result = balance.getProducts().get(product);
    assertThat(
            Fixtures.plain(
                balance.getOperators().stream()
                    .map(operator -> operator.getProductTimes().get(product))
                    .toList()))
        .isEqualTo(operators);
    assertThat(balance.getStations().get(14).getProductLoads().get(product))
        .isEqualByComparingTo(robot);
    assertThat(100 * result.getEfficiency()).isCloseTo(efficiency, within(0.05));
    assertThat(100 * result.getBalanceDelay()).isCloseTo(100 - efficiency, within(0.05));
    assertThat(result.getIdleTime().doubleValue()).isCloseTo(idle, within(0.05));
  }

  @Test
  void reproducesThePublishedValues() throws Exception {
    Balance balance = published();
    assertThat(balance.getViolations()).isEmpty();
    assertProduct(
        balance, 0, List.of("371.35", "379.48", "380.5", "382.3", "377.35"), "240", 87.6, 302.6);
    assertProduct(
        balance, 1, List.of("334.95", "357.98", "346.2", "338.1", "367.05"), "218", 80.6, 471.3);
    assertThat(100 * balance.getIndicators().getBalanceDelay()).isCloseTo(13.5, within(0.05));
    assertThat(balance.getIndicators().getCycleTime()).isEqualByComparingTo("376.255");
  }
}
