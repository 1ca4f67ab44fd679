package org.taktline.solver.builtin.construction;

import org.taktline.core.Settings;
import org.taktline.solver.builtin.instance.ContractedInstance;

/** The method of Hoffmann (1963), from both ends and with a limit on the loads that it tries. */
public final class HoffmannSolver extends ConstructionSolver {
  @Override
  Construction construction(ContractedInstance line, Settings settings) {
    return Construction.hoffmann(line);
  }
}
