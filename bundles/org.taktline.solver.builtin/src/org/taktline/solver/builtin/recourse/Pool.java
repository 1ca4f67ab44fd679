package org.taktline.solver.builtin.recourse;

import org.taktline.core.verify.LoadDistribution;

/**
 * Several stations as one, whose work is {@code shift + scale × load}. They overflow at least by
 * what that exceeds all their paces together. Its chance of overflow counts for each of them.
 */
record Pool(LoadDistribution load, int stations, double scale, double shift)
    implements LoadDistribution {
  @Override
  public double chanceAbove(double pace) {
    return stations * load.chanceAbove((stations * pace - shift) / scale);
  }

  @Override
  public double excessOver(double pace) {
    return scale * load.excessOver((stations * pace - shift) / scale);
  }

  @Override
  public double mean() {
    return (shift + scale * load.mean()) / stations;
  }

  @Override
  public double deviation() {
    return scale * load.deviation() / stations;
  }
}
