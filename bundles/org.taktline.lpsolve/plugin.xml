<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.solver.milp.milpBackends">
    <backend id="lpsolve" priority="10" class="org.taktline.lpsolve.internal.LpSolveBackend"/>
  </extension>
  <extension point="org.taktline.core.solvers">
    <solver id="lpsolve" name="lp_solve" auto="main" priority="-20"
        description="The exact linear models on lp_solve 5.5. It proves lines of up to about 30 tasks."
        class="org.taktline.solver.milp.MilpSolver:lpsolve"/>
  </extension>
</plugin>
