package org.taktline.solver.heuristics.internal;

import org.taktline.core.Settings;
import org.taktline.solver.loads.Assembly;

/** The method of Hoffmann (1963), from both ends and with a limit on the loads that it tries. */
public final class HoffmannSolver extends ConstructionSolver {
  @Override
  Construction construction(Assembly line, Settings settings) {
    return Construction.hoffmann(line);
  }
}
