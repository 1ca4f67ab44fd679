package org.taktline.engine.internal.measure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.Indicators;
import org.taktline.model.line.Goal;
import org.taktline.model.options.GoalOption;

/**
 * The indicators of a whole balance. Those of allowance and stops are equations 58 to 60 of Souza.
 */
final class IndicatorMaker {
  /** The operational effectiveness that car plants take as the most that can be reached. */
  private static final double UPPER_EFFECTIVENESS = 0.95;

  private final Measured measured;
  private final BalanceDraft draft;
  private final Goal goal;
  private final Indicators indicators = BalanceFactory.eINSTANCE.createIndicators();

  private IndicatorMaker(Measured measured) {
    this.measured = measured;
    draft = measured.draft();
    goal = draft.goal();
  }

  static Indicators of(Measured measured) {
    IndicatorMaker maker = new IndicatorMaker(measured);
    maker.addTimes();
    maker.addCapacity();
    maker.addAllowance();
    maker.addStops();
    return maker.indicators;
  }

  private void addTimes() {
    long[] loads = measured.loads().mean();
    long[] busy = measured.busyTimes(loads);
    BigDecimal reference = measured.idleTime(0);
    indicators.setStationCount(loads.length);
    indicators.setCycleTime(draft.time(measured.realCycle()));
    indicators.setReferenceCycle(reference);
    indicators.setTotalWork(draft.time(Arrays.stream(busy).sum()));
    indicators.setIdleTime(measured.idleTime(busy));
    indicators.setEfficiency(measured.efficiency(busy));
    indicators.setBalanceDelay(1 - indicators.getEfficiency());
    indicators.setSmoothness(
        smoothness(goal.isSmooth() ? measured.loads().smoothedTimes() : loads));
    indicators.setLineTime(
        Measured.plain(
            reference
                .multiply(BigDecimal.valueOf(loads.length - 1L))
                .add(draft.time(loads[loads.length - 1]))));
  }

  private BigDecimal smoothness(long[] loads) {
    double power = GoalOption.SMOOTH_POWER.number(goal).doubleValue();
    BigDecimal sum = BigDecimal.ZERO;
    for (long load : loads) {
      BigDecimal idle = measured.idleTime(load).abs();
      boolean whole = power == Math.rint(power);
      sum =
          sum.add(
              whole
                  ? idle.pow((int) power)
                  : BigDecimal.valueOf(Math.pow(idle.doubleValue(), power)));
    }
    return Measured.plain(sum);
  }

  private void addCapacity() {
    indicators.setRealCapacity(measured.capacity(measured.realCycle()));
    if (goal.getDemand() != null) {
      indicators.setCapacity(Measured.whole(goal.getDemand(), BigDecimal.ONE));
    } else if (goal.getShift() != null && goal.getCycleTime() != null) {
      indicators.setCapacity(Measured.whole(goal.getShift(), goal.getCycleTime()));
    } else {
      indicators.setCapacity(indicators.getRealCapacity());
    }
  }

  private void addAllowance() {
    if (goal.getAllowance() != null) {
      BigDecimal factor = BigDecimal.ONE.add(goal.getAllowance());
      indicators.setAllowanceCycleTime(Measured.plain(indicators.getCycleTime().multiply(factor)));
      indicators.setAllowanceEfficiency(indicators.getEfficiency() * factor.doubleValue());
    }
  }

  private void addStops() {
    List<BigDecimal> stops = draft.balance().getLine().getStops();
    if (goal.getShift() == null || stops.isEmpty()) {
      return;
    }
    double[] shares =
        stops.stream()
            .mapToDouble(lost -> 1 - lost.doubleValue() / goal.getShift().doubleValue())
            .toArray();
    double mean = Arrays.stream(shares).average().orElseThrow();
    indicators.setEffectiveness(mean);
    if (Arrays.stream(shares).distinct().count() > 1) {
      double variance =
          Arrays.stream(shares).map(share -> (share - mean) * (share - mean)).sum()
              / (shares.length - 1);
      indicators.setCapability((UPPER_EFFECTIVENESS - mean) / (3 * Math.sqrt(variance)));
    }
  }
}
