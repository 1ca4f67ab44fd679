<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.solver.milp.milpBackends">
    <backend id="cpsat" priority="20" class="org.taktline.cpsat.internal.CpSatBackend"/>
  </extension>
  <extension point="org.taktline.core.solvers">
    <solver id="cpsat" name="CP-SAT" auto="main" priority="-10"
        description="The exact linear models on CP-SAT from OR-Tools, with hints from the heuristics."
        class="org.taktline.solver.milp.MilpSolver:cpsat"/>
  </extension>
</plugin>
