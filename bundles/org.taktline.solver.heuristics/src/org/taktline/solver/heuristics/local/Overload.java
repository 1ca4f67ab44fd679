package org.taktline.solver.heuristics.local;

/** The ticks by which loads exceed a cycle time, over all stations and workloads. */
public final class Overload extends StationCost {
  private final double cycle;

  /** Takes the times by workload and merged task. */
  public Overload(long[][] workloads, long cycle) {
    super(workloads);
    this.cycle = cycle;
  }

  /** The ticks by which one station's loads exceed a cycle time. */
  public static double of(double[] loads, double cycle) {
    double overload = 0;
    for (double load : loads) {
      overload += load > cycle ? load - cycle : 0;
    }
    return overload;
  }

  @Override
  protected double costOf(int station, double[] loads) {
    return of(loads, cycle);
  }
}
