package org.taktline.solver.builtin.localsearch;

/**
 * The schedule of one annealing. Temperatures are above 0, and in ticks of overload: a rise of one
 * temperature is accepted one time in e.
 *
 * @param surcharge the step of {@link Cost#raiseSurcharges} at each temperature, or 0
 * @param surchargeKept the share of a surcharge that is kept from one to the next
 */
record Cooling(double hot, double cold, double surcharge, double surchargeKept) {
  Cooling(double hot, double cold) {
    this(hot, cold, 0, 0);
  }

  /** The temperature once this share of the annealing is done. */
  double at(double share) {
    return hot * Math.pow(cold / hot, share);
  }
}
