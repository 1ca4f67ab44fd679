package org.taktline.solver.heuristics.local;

import org.taktline.solver.loads.Assembly;

/**
 * The smoothness as a cost: each station's idle time to a power, and a penalty on overload, so that
 * a search may pass through it. Times are counted in a unit that keeps high powers in range.
 */
final class Unevenness extends StationCost {
  /** Caps a station's cost, so that the running sum stays finite and keeps some precision. */
  private static final double DEAREST = 1e9;

  private final long cycle;
  private final double reference;
  private final double power;
  private final double perTick;
  private final double penalty;

  /**
   * Makes the cost.
   *
   * @param cycle the ticks that no load may exceed
   * @param reference the ticks from which idle time is counted, no fewer
   * @param unit the idle ticks that cost 1
   * @param penalty what so many ticks of overload cost
   */
  Unevenness(
      Assembly line, long cycle, double reference, double power, double unit, double penalty) {
    super(line.workloads());
    this.cycle = cycle;
    this.reference = reference;
    this.power = power;
    perTick = 1 / unit;
    this.penalty = penalty / unit;
  }

  @Override
  protected double costOf(int station, double[] loads) {
    double idle = loads[0] < reference ? (reference - loads[0]) * perTick : 0;
    double cost = power == 2 ? idle * idle : Math.min(DEAREST, Math.pow(idle, power));
    return cost + penalty * Overload.of(loads, cycle);
  }

  @Override
  protected boolean fits(int station, double[] loads) {
    return Overload.of(loads, cycle) == 0;
  }
}
